import { Check, ChevronRight, type LucideIcon } from "lucide-react";
import { ContextMenu as Context, DropdownMenu as Dropdown, type Menubar } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { describeKeys } from "../keyboard/keys";

export interface MenuAction {
  label: string;
  icon?: LucideIcon;
  keys?: string;
  disabled?: boolean;
  checked?: boolean;
  run(): unknown;
}

export interface Submenu {
  label: string;
  entries: MenuEntry[];
}

export type MenuEntry = MenuAction | Submenu | "separator";

interface MenuItemsProps {
  parts: typeof Context | typeof Dropdown | typeof Menubar;
  /** Called only while the menu is open, so that it sees the present state. */
  entries(): MenuEntry[];
}

let chosen: MenuAction | undefined;

/** For a menu that has closed. It hands the focus back first, since what was chosen may act on that, or take it. */
export function runChosen(): void {
  if (chosen) setTimeout(chosen.run);
  chosen = undefined;
}

function SubmenuItem({ parts, label, entries }: Submenu & Pick<MenuItemsProps, "parts">): ReactNode {
  const { Sub, SubTrigger, Portal, SubContent } = parts;
  return (
    <Sub>
      <SubTrigger className="menu-item">
        <span className="menu-icon" />
        {label}
        <ChevronRight className="menu-arrow" />
      </SubTrigger>
      <Portal>
        <SubContent className="menu" sideOffset={4} alignOffset={-5} collisionPadding={8}>
          <MenuItems parts={parts} entries={() => entries} />
        </SubContent>
      </Portal>
    </Sub>
  );
}

export function MenuItems({ parts, entries }: MenuItemsProps): ReactNode {
  const { Item, Separator } = parts;
  return entries().map((entry, index) => {
    if (entry === "separator") return <Separator key={index} className="menu-separator" />;
    if ("entries" in entry) return <SubmenuItem key={entry.label} parts={parts} {...entry} />;

    const Icon = entry.checked ? Check : entry.icon;
    const checkable = entry.checked !== undefined && {
      role: "menuitemcheckbox",
      "aria-checked": entry.checked,
    };
    return (
      <Item
        key={entry.label}
        className="menu-item"
        disabled={entry.disabled}
        onSelect={() => {
          chosen = entry;
        }}
        {...checkable}
      >
        <span className="menu-icon">{Icon && <Icon />}</span>
        {entry.label}
        {entry.keys && <kbd>{describeKeys(entry.keys)}</kbd>}
      </Item>
    );
  });
}

interface MenuProps {
  entries(): MenuEntry[];
  children: ReactElement;
}

/** A menu that drops from its child, a button. */
export function DropdownMenu({ entries, children }: MenuProps): ReactNode {
  return (
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>{children}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content
          className="menu"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={runChosen}
        >
          <MenuItems parts={Dropdown} entries={entries} />
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

/** A menu that opens on a right click in its child. */
export function ContextMenu({ entries, children }: MenuProps): ReactNode {
  return (
    <Context.Root modal={false}>
      <Context.Trigger asChild>{children}</Context.Trigger>
      <Context.Portal>
        <Context.Content className="menu" collisionPadding={8} onCloseAutoFocus={runChosen}>
          <MenuItems parts={Context} entries={entries} />
        </Context.Content>
      </Context.Portal>
    </Context.Root>
  );
}
