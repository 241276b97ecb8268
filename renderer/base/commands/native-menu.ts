import type { MenuDescription, ShellBridge } from "../../../electron/host/contract";
import { call } from "../host/client";
import { reportFailure } from "../ui/toasts";
import { commandMenus } from "./menus";
import { type Command, runCommand, useCommandSources } from "./registry";

declare global {
  interface Window {
    tortugaShell?: ShellBridge;
  }
}

/** Only shortcuts that are safe while typing: macOS acts on a menu's keys whatever it is told. */
function accelerator({ keys, whileTyping }: Command): string | undefined {
  return whileTyping ? keys?.[0].replace("Mod", "CmdOrCtrl").replace("Arrow", "") : undefined;
}

function describeMenus(): MenuDescription[] {
  return commandMenus().map(({ label, items }) => ({
    label,
    items: items.map((item) =>
      item === "separator" ? item : { command: item.id, label: item.title, keys: accelerator(item) },
    ),
  }));
}

/** In the Electron shell, keeps the native menu in step with the commands and runs what is chosen from it. */
export function followNativeMenu(): void {
  if (!window.tortugaShell) return;

  const send = (): unknown => call("studio.setMenus", { menus: describeMenus() }).catch(reportFailure);
  let timer: ReturnType<typeof setTimeout> | undefined;

  window.tortugaShell.onCommand(runCommand);
  useCommandSources.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(send, 50);
  });
}
