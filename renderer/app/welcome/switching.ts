import { call } from "../../base/host/client";
import { relaunch } from "../../base/host/launch";
import { commitDrafts } from "../../base/ui/drafts";
import { flushJournal } from "../../model/documents/journal";
import { chooseFolder } from "./FolderDialog";

/** Leaves for another project, or the welcome screen. Unsaved edits wait in the journal. */
export async function switchTo(project?: string): Promise<void> {
  commitDrafts();
  await flushJournal();
  relaunch(project ? { project } : {});
}

export async function openProjectAt(path: string): Promise<void> {
  await switchTo((await call("project.open", { path })).root);
}

export async function chooseAndOpenProject(): Promise<void> {
  const path = await chooseFolder("Open project");
  if (path) await openProjectAt(path);
}

export async function openExample(id: string): Promise<void> {
  await switchTo((await call("project.copyExample", { id })).root);
}
