// The native menu bar: the page's menus, and what each system expects around them. It has no reload,
// which would interrupt the user's work at a slip of the finger.
import type { MenuItemConstructorOptions as Item } from "electron";
import type { MenuCommand, MenuDescription } from "../host/contract";

type Entry = MenuDescription["items"][number];

export interface MenuContext {
  mac: boolean;
  run(command: string): void;
}

const SEPARATOR: Item = { type: "separator" };
const CLIPBOARD_ROLES = ["cut", "copy", "paste"] as const;

/** A lone ampersand would mark a mnemonic and vanish. */
function literal(label: string): string {
  return label.replaceAll("&", "&&");
}

function itemFor(entry: Entry, context: MenuContext): Item {
  if (entry === "separator") return SEPARATOR;

  if ("items" in entry)
    return { label: literal(entry.label), submenu: entry.items.map((item) => itemFor(item, context)) };

  const { label, keys, command, enabled = true, checked } = entry;
  return {
    id: command,
    label: literal(label),
    accelerator: keys,
    registerAccelerator: false,
    enabled,
    ...(checked !== undefined && { type: "checkbox", checked }),
    click(item) {
      // The system turns the tick over by itself, but only the page knows what the command did.
      item.checked = checked === undefined ? false : !item.checked;
      context.run(command);
    },
  };
}

/** The commands of menus, and of the menus in them. */
export function commandsIn(entries: Entry[]): MenuCommand[] {
  return entries.flatMap((entry) => {
    if (entry === "separator") return [];
    return "items" in entry ? commandsIn(entry.items) : entry;
  });
}

/** Where an editor offers its own cut, copy or paste, the role stays hidden for its keys in text boxes. */
function clipboardItems(entries: Entry[]): Item[] {
  const offered = commandsIn(entries).map(({ command }) => command);
  const items = CLIPBOARD_ROLES.map((role) => ({
    role,
    registerAccelerator: false,
    visible: !offered.includes(`edit.${role}`),
  }));
  return items.some(({ visible }) => visible) ? [SEPARATOR, ...items] : items;
}

/** On macOS a plain text box has these keys only through a menu, which hears those that the page leaves alone. */
function textBoxKeys(entries: Entry[]): Item[] {
  const taken = commandsIn(entries).map(({ keys }) => keys);
  const roles = { undo: "CmdOrCtrl+Z", redo: "CmdOrCtrl+Shift+Z", selectAll: "CmdOrCtrl+A" } as const;

  return (["undo", "redo", "selectAll"] as const)
    .filter((role) => !taken.includes(roles[role]))
    .map((role) => ({ role, visible: false }));
}

function editItems(entries: Entry[], context: MenuContext): Item[] {
  const items = entries.map((entry) => itemFor(entry, context));
  const afterUndo = entries.includes("separator") ? entries.indexOf("separator") : entries.length;

  items.splice(afterUndo, 0, ...clipboardItems(entries));
  return context.mac ? [...items, ...textBoxKeys(entries)] : items;
}

function submenuFor({ label, items: entries }: MenuDescription, context: MenuContext): Item[] {
  if (label === "Edit") return editItems(entries, context);

  const items = entries.map((entry) => itemFor(entry, context));
  // Elsewhere the page offers these itself.
  if (!context.mac) return items;
  if (label === "File") return [...items, SEPARATOR, { role: "close", accelerator: "Shift+Cmd+W" }];
  if (label === "View") return [...items, SEPARATOR, { role: "togglefullscreen" }];
  return items;
}

/** File, Edit and View are there even before the page has described any menu. */
export function menuTemplate(described: MenuDescription[], context: MenuContext): Item[] {
  const labels = new Set(["File", "Edit", "View", ...described.map(({ label }) => label)]);

  const menus = [...labels].map((label): Item => {
    const items = submenuFor(described.find((menu) => menu.label === label) ?? { label, items: [] }, context);
    return { label: literal(label), submenu: items[0] === SEPARATOR ? items.slice(1) : items };
  });
  return context.mac ? [{ role: "appMenu" }, ...menus, { role: "windowMenu" }] : menus;
}
