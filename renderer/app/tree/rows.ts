import type { FileEntry } from "../../../electron/host/contract";
import { folderOf, nameOf } from "../../../engine/formats/files/project-paths";

export interface TreeRow extends FileEntry {
  /** 1 at the root. */
  level: number;
  expanded?: boolean;
}

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

/** Files come before folders, so that the cart's code stays in view above a long list of assets. */
function inOrder(a: FileEntry, b: FileEntry): number {
  if (a.type !== b.type) return a.type === "file" ? -1 : 1;
  return collator.compare(nameOf(a.path), nameOf(b.path));
}

/** A replay's saved frames are seldom wanted, so their folder starts closed. */
function startsOpen(folder: string): boolean {
  return !folder.endsWith(".frames");
}

/** The rows that show, top to bottom. `toggled` are the folders that the user has opened or closed. */
export function treeRows(entries: readonly FileEntry[], toggled: ReadonlySet<string>): TreeRow[] {
  const children = new Map<string, FileEntry[]>();
  for (const entry of entries) {
    const siblings = children.get(folderOf(entry.path)) ?? [];
    siblings.push(entry);
    children.set(folderOf(entry.path), siblings);
  }

  function rowsIn(folder: string, level: number): TreeRow[] {
    return (children.get(folder) ?? []).sort(inOrder).flatMap((entry) => {
      if (entry.type === "file") return [{ ...entry, level }];

      const expanded = startsOpen(entry.path) !== toggled.has(entry.path);
      return [{ ...entry, level, expanded }, ...(expanded ? rowsIn(entry.path, level + 1) : [])];
    });
  }

  return rowsIn("", 1);
}
