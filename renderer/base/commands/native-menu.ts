import type { MenuDescription, ShellBridge } from "../../../electron/host/contract";
import { call } from "../host/client";
import { useStudio } from "../host/studio-info";
import { reportFailure } from "../ui/toasts";
import { type CommandMenu, commandMenus } from "./menus";
import { type Command, isEnabled, runCommand } from "./registry";

declare global {
  interface Window {
    tortugaShell?: ShellBridge;
  }
}

const LOOK_MILLISECONDS = 200;

/** Only shortcuts that are safe while typing: macOS acts on a menu's keys whatever it is told. */
function accelerator({ keys, context }: Command): string | undefined {
  return context === "anywhere" ? keys?.[0].replace("Mod", "CmdOrCtrl").replace("Arrow", "") : undefined;
}

function describeMenu({ label, items }: CommandMenu): MenuDescription {
  return {
    label,
    items: items.map((item) => {
      if (item === "separator") return item;
      if ("items" in item) return describeMenu(item);

      const state = { enabled: isEnabled(item), checked: item.checked?.() };
      return { command: item.id, label: item.title, keys: accelerator(item), ...state };
    }),
  };
}

/** Where the system shows the menus, keeps them in step with the commands and runs what is chosen. */
export function followNativeMenu(): void {
  if (!useStudio.getState().hasNativeMenus) return;
  let sent = "";

  function send(): void {
    const menus = commandMenus().map(describeMenu);
    const text = JSON.stringify(menus);
    if (text === sent) return;

    sent = text;
    call("studio.setMenus", { menus }).catch(reportFailure);
  }

  window.tortugaShell?.onCommand(runCommand);
  // A command works out its own tick and greying from any store, and nothing announces a change of them.
  setInterval(send, LOOK_MILLISECONDS);
}
