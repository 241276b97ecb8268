import { Menubar } from "radix-ui";
import { type ReactNode, useRef } from "react";
import { type MenuEntry, MenuItems } from "../ui/Menu";
import { menuAction } from "./CommandButton";
import { commandMenus } from "./menus";
import { useCommandSources } from "./registry";

function entriesOf(label: string): MenuEntry[] {
  const items = commandMenus().find((menu) => menu.label === label)?.items ?? [];
  return items.map((item) => (item === "separator" ? item : menuAction(item)));
}

/** The menus, in the page. The Electron shell shows the same ones natively instead. */
export function MenuBar(): ReactNode {
  useCommandSources();
  const working = useRef<HTMLElement>(null);

  function noteFocus({ relatedTarget }: { relatedTarget: EventTarget | null }): void {
    const outside = relatedTarget instanceof HTMLElement && !relatedTarget.closest(".menu-bar, .menu");
    if (outside) working.current = relatedTarget;
  }

  /** The keyboard goes back to the work, not to the menu bar. */
  function returnFocus(event: Event): void {
    event.preventDefault();
    if (document.activeElement === document.body) working.current?.focus();
  }

  return (
    <Menubar.Root className="menu-bar" onFocus={noteFocus}>
      {commandMenus().map(({ label }) => (
        <Menubar.Menu key={label}>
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
