import { nameOf } from "../../../engine/formats/files/project-paths";
import { commitDrafts } from "../../base/ui/drafts";
import { askChoice } from "../../base/ui/questions";
import { discardEdits } from "../../model/changes/discarding";
import { saveDocument } from "../../model/documents/saving";
import { getDocument } from "../../model/documents/store";
import { closeTabs, openFile, useWorkbench } from "../../model/tabs/store";
import { describeCompanions } from "../history/giving-up";

/** Closes the tab, asking first if it has unsaved edits. It says whether it did. */
export async function closeFile(path: string): Promise<boolean> {
  commitDrafts();
  if (getDocument(path)?.dirty) {
    const answer = await askChoice({
      title: `Save ${nameOf(path)}?`,
      message: `It has unsaved edits. If you do not save them, they go to the local history. ${describeCompanions(path) ?? ""}`,
      confirm: "Save",
      other: "Don't save",
    });
    if (!answer) return false;
    await (answer === "confirm" ? saveDocument(path) : discardEdits(path));
  }

  closeTabs((tab) => tab === path);
  return true;
}

/** Closes each in turn, until the user cancels. */
export async function closeFiles(paths: readonly string[]): Promise<void> {
  for (const path of paths) if (!(await closeFile(path))) return;
}

export function showNeighbourTab(direction: 1 | -1): void {
  const { tabs, active } = useWorkbench.getState();
  const next = active && tabs.at((tabs.indexOf(active) + direction) % tabs.length);
  if (next) openFile(next);
}

/** Puts a tab where another is. */
export function reorderTab(path: string, target: string): void {
  useWorkbench.setState(({ tabs }) => ({
    tabs: tabs.filter((tab) => tab !== path).toSpliced(tabs.indexOf(target), 0, path),
  }));
}
