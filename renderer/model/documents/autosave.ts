import { usePreferences } from "../../base/preferences/store";
import { commitDraftsSoFar, useDrafts } from "../../base/ui/drafts";
import { reportFailure } from "../../base/ui/toasts";
import { isInConflict, type OpenDocument } from "./document";
import { saveDocument } from "./saving";
import { dirtyDocuments, useDocuments } from "./store";

const QUIET_MILLISECONDS = 1000;

/** With the preference on, saves after each pause in editing. Conflicts and deleted files wait for the user. */
export function startAutosave(): void {
  const tried = new WeakSet<OpenDocument>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function saveEdited(): void {
    commitDraftsSoFar();
    for (const document of dirtyDocuments()) {
      if (!document.disk || isInConflict(document) || tried.has(document)) continue;

      tried.add(document);
      saveDocument(document.path).catch(reportFailure);
    }
  }

  function restartWait(): void {
    clearTimeout(timer);
    if (usePreferences.getState().autosave) timer = setTimeout(saveEdited, QUIET_MILLISECONDS);
  }

  useDocuments.subscribe(restartWait);
  useDrafts.subscribe(restartWait);
  usePreferences.subscribe(restartWait);
  restartWait();
}
