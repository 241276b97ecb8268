// The studio opens other people's projects, so it runs without Chromium's sandbox only if the user agrees.
import { app, dialog } from "electron";

const CONTINUE = 1;

/** An AppImage passes this switch by itself where the sandbox cannot run. */
function isSandboxOff(): boolean {
  return app.commandLine.hasSwitch("no-sandbox");
}

/** Must be called before the app is ready. By then it is too late to undo `--no-sandbox`, which Electron would only hide. */
export function enableSandbox(): void {
  if (!isSandboxOff()) app.enableSandbox();
}

/** Resolves once projects may be opened. If the user would rather not, the app ends instead. */
export async function confirmSandbox(): Promise<void> {
  if (!isSandboxOff()) return;

  const { response } = await dialog.showMessageBox({
    type: "warning",
    title: "No sandbox",
    message: "Tortuga Studio was started without its sandbox.",
    detail: [
      "The sandbox keeps a harmful project away from the rest of your computer. Without it, open only projects that you trust.",
      "It is off because of --no-sandbox, which an AppImage adds on systems that restrict user namespaces, such as Ubuntu 24.04. The manual's page on desktop games says how to get it back.",
    ].join("\n\n"),
    buttons: ["Quit", "Continue without it"],
    defaultId: 0,
    cancelId: 0,
  });
  if (response !== CONTINUE) await new Promise(() => app.exit(0));
}
