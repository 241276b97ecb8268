import { Menubar } from "radix-ui";
import { type ReactNode, useRef, useState } from "react";
import { giveFocusBack } from "../keyboard/areas";
import { type MenuEntry, MenuItems, runChosen } from "../ui/Menu";
import { menuAction } from "./CommandButton";
import { type CommandMenu, commandMenus, MENU_LABELS } from "./menus";
import { type Command, useCommandSources, useCommands } from "./registry";

function entriesIn({ items }: CommandMenu): MenuEntry[] {
  return items.map((item) => {
    if (item === "separator") return item;
    return "items" in item ? { label: item.label, entries: entriesIn(item) } : menuAction(item);
  });
}

function entriesOf(label: string): MenuEntry[] {
  return commandMenus().flatMap((menu) => (menu.label === label ? entriesIn(menu) : []));
}

/** Alt with a menu's first letter opens it, as it would the system's. A browser has these keys for its own. */
function openingCommands(open: (label: string) => void): Command[] {
  if (!window.tortugaShell) return [];
  return MENU_LABELS.map((label) => ({
    id: `menu.${label}`,
    title: `${label} menu`,
    keys: [`Alt+${label[0]}`],
    context: "anywhere",
    hidden: true,
    run: () => open(label),
  }));
}

/** The menus, in the page, where the system does not show them. */
export function MenuBar(): ReactNode {
  const [opened, setOpened] = useState("");
  useCommands(openingCommands(setOpened));
  useCommandSources();
  const working = useRef<HTMLElement>(null);

  function noteFocus({ relatedTarget }: { relatedTarget: EventTarget | null }): void {
    const outside = relatedTarget instanceof HTMLElement && !relatedTarget.closest(".menu-bar, .menu");
    if (outside) working.current = relatedTarget;
  }

  /** The keyboard goes back to the work, not to the menu bar. */
  function returnFocus(event: Event): void {
    event.preventDefault();
    giveFocusBack(working.current);
    runChosen();
  }

  return (
    <Menubar.Root className="menu-bar" value={opened} onValueChange={setOpened} onFocus={noteFocus}>
      {commandMenus().map(({ label }) => (
        <Menubar.Menu key={label} value={label}>
          <Menubar.Trigger className="menu-bar-item">{label}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content className="menu" align="start" sideOffset={4} onCloseAutoFocus={returnFocus}>
              <MenuItems parts={Menubar} entries={() => entriesOf(label)} />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}
