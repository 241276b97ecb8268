import { blankDocument, printDocument } from "../../engine/formats/asset-formats";
import { registerCommands } from "../commands/registry";
import { startAutosave } from "../documents/autosave";
import { newDocument, withText } from "../documents/document";
import { recoverEdits, startJournal } from "../documents/journal";
import { getDocument, putDocuments } from "../documents/store";
import { launch } from "../host/launch";
import { acceptDrops } from "../imports/dropping";
import { readRecord, writeRecord } from "../project/records";
import { useProject } from "../project/store";
import { count } from "../ui/count";
import { announce, reportFailure } from "../ui/toasts";
import { PROJECT_COMMANDS } from "./project-commands";
import { openFile, useWorkbench } from "./store";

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
  useWorkbench.subscribe(({ tabs, active }, before) => {
    if (tabs !== before.tabs || active !== before.active) void writeRecord(RECORD, { tabs, active });
  });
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

async function showRecoveredEdits(): Promise<void> {
  const paths = await recoverEdits();
  if (paths.length === 0) return;

  useWorkbench.setState(({ tabs, active }) => ({
    tabs: [...new Set([...tabs, ...paths])],
    active: active ?? paths[0],
  }));
  announce(`Unsaved edits to ${paths.length === 1 ? paths[0] : count(paths.length, "file")} are back.`);
}

/** Sets up everything around the open project that playing it alone does not need. */
export async function startWorkbench(): Promise<void> {
  registerCommands(() => PROJECT_COMMANDS);

  restoreTabs(await readRecord(RECORD));
  await showRecoveredEdits().catch(reportFailure);
  openLaunchedFile();

  rememberTabs();
  startJournal();
  startAutosave();
  acceptDrops();
}
