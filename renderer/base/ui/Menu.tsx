import { Check, type LucideIcon } from "lucide-react";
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

export type MenuEntry = MenuAction | "separator";

interface MenuItemsProps {
  parts: typeof Context | typeof Dropdown | typeof Menubar;
  /** Called only while the menu is open, so that it sees the present state. */
  entries(): MenuEntry[];
}

export function MenuItems({ parts: { Item, Separator }, entries }: MenuItemsProps): ReactNode {
  return entries().map((entry, index) => {
    if (entry === "separator") return <Separator key={index} className="menu-separator" />;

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
        // The menu hands focus back as it closes, which must happen before a dialog takes it.
        onSelect={() => setTimeout(entry.run)}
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
        <Dropdown.Content className="menu" align="start" sideOffset={4} collisionPadding={8}>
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
        <Context.Content className="menu" collisionPadding={8}>
          <MenuItems parts={Context} entries={entries} />
        </Context.Content>
      </Context.Portal>
    </Context.Root>
  );
}
