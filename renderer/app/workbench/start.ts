import { blankDocument, printDocument } from "../../../engine/formats/assets/asset-formats";
import { registerCommands } from "../../base/commands/registry";
import { onRecordsLost } from "../../base/host/events";
import { launch } from "../../base/host/launch";
import { onReturn } from "../../base/host/returning";
import { count } from "../../base/ui/count";
import { announce, reportFailure } from "../../base/ui/toasts";
import { acceptDrops } from "../../editors/imports/dropping";
import { rememberPlaygrounds } from "../../editors/shader/remembering";
import { recoverChanges, recoverLaterChanges } from "../../model/changes/recovering";
import { startAutosave } from "../../model/documents/autosave";
import { together } from "../../model/documents/bundles";
import { newDocument, withText } from "../../model/documents/document";
import { startJournal } from "../../model/documents/journal";
import { dirtyDocuments, getDocument, putDocuments } from "../../model/documents/store";
import { readRecord, writeRecord } from "../../model/project/records";
import { useProject } from "../../model/project/store";
import { watchReferences } from "../../model/references/watching";
import { openFile, useWorkbench } from "../../model/tabs/store";
import { fileUndoCommands } from "../tree/undo-commands";
import { uncoverOnRequest } from "./layout-commands";
import { PROJECT_COMMANDS } from "./project-commands";

const RECORD = "tabs";

function exists(path: unknown): path is string {
  return useProject.getState().entries.some((entry) => entry.path === path && entry.type === "file");
}

/** The tabs of last time; the first time, the cart's main file. */
function restoreTabs(record: unknown): void {
  const { tabs, active } = (record ?? {}) as { tabs?: unknown; active?: unknown };
  const { entry, wadPath } = useProject.getState();
  const wanted = Array.isArray(tabs) ? tabs : [launch.open ?? entry ?? wadPath];

  const kept = [...new Set(wanted.filter(exists))];
  useWorkbench.setState({ tabs: kept, active: kept.find((path) => path === active) ?? kept[0] });
}

function rememberTabs(): void {
  function write(): void {
    const { tabs, active } = useWorkbench.getState();
    void writeRecord(RECORD, { tabs, active });
  }

  useWorkbench.subscribe(
    (now, before) => (now.tabs !== before.tabs || now.active !== before.active) && write(),
  );
  onRecordsLost(write);
}

/** The file that the command named. Spritely may name one that does not exist yet. */
function openLaunchedFile(): void {
  const { open, as } = launch;
  if (!open) return;

  if (as && !exists(open) && !getDocument(open)) {
    const text = printDocument(blankDocument(as, { width: 8, height: 8 }));
    putDocuments([withText(newDocument(open, as), text, "New")]);
  }
  openFile(open);
}

function showRecoveredEdits(paths: string[]): void {
  if (paths.length === 0) return;

  // A remap leaves every file of art unsaved, and its palette stands for them all.
  const shown = paths.filter((path) => {
    const { documents } = together(dirtyDocuments().filter((document) => document.path === path));
    return path === (documents.find(({ kind }) => kind === "palette")?.path ?? path);
  });
  useWorkbench.setState(({ tabs, active }) => ({
    tabs: [...new Set([...tabs, ...shown])],
    active: active ?? shown[0],
  }));
  announce(`Unsaved edits to ${paths.length === 1 ? paths[0] : count(paths.length, "file")} are back.`);
}

/** A tab of an earlier launch may still be open, and be edited by mistake. */
function collectFromOldTabs(): void {
  async function collect(): Promise<void> {
    const paths = await recoverLaterChanges();
    if (!paths) return;

    showRecoveredEdits(paths);
    announce(
      "Edits from an older tab are here. Where a file was edited in both, that tab's are in the local history.",
    );
  }

  // What cannot be collected now stays held for the next time.
  onReturn(() => void collect().catch(() => {}));
}

/** Sets up everything around the open project that playing it alone does not need. */
export async function startWorkbench(): Promise<void> {
  registerCommands(() => PROJECT_COMMANDS);

  registerCommands(fileUndoCommands);

  const [tabs] = await Promise.all([readRecord(RECORD), rememberPlaygrounds()]);
  restoreTabs(tabs);
  await recoverChanges().then(showRecoveredEdits).catch(reportFailure);
  openLaunchedFile();

  rememberTabs();
  uncoverOnRequest();
  startJournal();
  collectFromOldTabs();
  startAutosave();
  watchReferences();
  acceptDrops();
}
