// An editor's commands exist only while it is open, so shortcuts.json lists them all. It is written from the real
// commands by tests/studio/shortcuts.test.ts, which fails when the two differ: run it with `--update`.
import type { Command } from "../../base/commands/registry";
import { describeKeys } from "../../base/keyboard/keys";
import listed from "./shortcuts.json";

export interface Shortcut {
  id: string;
  title: string;
  keys: string[];
  /** The real command, if it is on offer now. */
  offered?: Pick<Command, "title">;
}

export interface ShortcutGroup {
  name: string;
  shortcuts: Shortcut[];
}

/** By group, and then by a command's id with its keys after it, all parted by spaces. The values are titles. */
const LISTED: Record<string, Record<string, string>> = listed;

/** For what only the Electron shell has. That is always on offer there, so it needs no list. */
const UNLISTED = "This window";

function nameOf({ id, keys = [] }: Pick<Command, "id" | "keys">): string {
  return [id, ...keys].join(" ");
}

export function allShortcuts(commands: readonly Command[]): ShortcutGroup[] {
  const offered = new Map(
    commands.filter(({ keys }) => keys?.length).map((command) => [nameOf(command), command]),
  );
  const unlisted = [...offered]
    .filter(([name]) => !Object.values(LISTED).some((titles) => name in titles))
    .map(([name, { submenu, title }]) => [name, submenu ? `${submenu}: ${title}` : title]);

  const groups: typeof LISTED = { ...LISTED, [UNLISTED]: Object.fromEntries(unlisted) };
  return Object.entries(groups).map(([group, titles]) => ({
    name: group,
    shortcuts: Object.entries(titles).map(([name, title]) => {
      const [id, ...keys] = name.split(" ");
      return { id, keys, title, offered: offered.get(name) };
    }),
  }));
}

/** Each word must begin one in the title or the group's name, or be one of the keys: "sprite frame", "ctrl+s". */
export function findShortcuts(groups: ShortcutGroup[], query: string): ShortcutGroup[] {
  const wanted = query
    .toLowerCase()
    .split(/[\s+]+/)
    .filter(Boolean);
  const isAllIn = (words: string[], matches: (word: string, part: string) => boolean): boolean =>
    wanted.every((part) => words.some((word) => matches(word.toLowerCase(), part)));

  function isFound(group: string, { title, keys }: Shortcut): boolean {
    const isKeys = (one: string): boolean =>
      isAllIn(
        [...one.split("+"), ...describeKeys(one, false).split("+"), ...(one.includes("Mod") ? ["cmd"] : [])],
        (word, part) => word === part,
      );
    return (
      keys.some(isKeys) || isAllIn(`${group} ${title}`.split(/[\s-]+/), (word, part) => word.startsWith(part))
    );
  }

  return groups
    .map(({ name, shortcuts }) => ({
      name,
      shortcuts: shortcuts.filter((shortcut) => isFound(name, shortcut)),
    }))
    .filter(({ shortcuts }) => shortcuts.length > 0);
}
