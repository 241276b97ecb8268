// The page holds up closing while its latest edits are on their way to the journal. Left to itself,
// Electron would then keep the window open without a word.
import { app, type BrowserWindow, dialog } from "electron";

const JOURNAL_MILLISECONDS = 500;
const LEAVE = 1;

function userWantsToLeave(window: BrowserWindow): boolean {
  const choice = dialog.showMessageBoxSync(window, {
    type: "warning",
    message: "Your latest edits are not saved, and the studio has no copy of them yet.",
    detail: "If you leave now, they are lost.",
    buttons: ["Stay", "Leave"],
    defaultId: 0,
    cancelId: 0,
  });
  return choice === LEAVE;
}

/** Closing is tried once more after a moment. The user is asked only if the page still objects. */
export function guardUnloading(window: BrowserWindow): void {
  let [closing, quitting, waited] = [false, false, false];
  const noteQuitting = (): void => {
    quitting = true;
  };

  function retry(): void {
    if (window.isDestroyed()) return;
    if (quitting) app.quit();
    else window.close();
  }

  app.on("before-quit", noteQuitting);
  window.on("closed", () => app.off("before-quit", noteQuitting));
  window.on("close", () => {
    closing = true;
  });

  window.webContents.on("will-prevent-unload", (event) => {
    if (closing && !waited) {
      // A dialog now would block this process, which is the one that writes the journal.
      waited = true;
      setTimeout(retry, JOURNAL_MILLISECONDS);
    } else if (userWantsToLeave(window)) {
      // Preventing this event overrules the page.
      event.preventDefault();
    } else {
      [closing, quitting, waited] = [false, false, false];
    }
  });
}
