// The commands of the Electron shell's window. A browser has its own.
import { Bug, ClipboardPaste, Copy, Maximize, Scissors, ZoomIn, ZoomOut } from "lucide-react";
import type { WindowAction } from "../../../electron/host/contract";
import type { Command } from "../../base/commands/registry";
import { call } from "../../base/host/client";
import { useStudio } from "../../base/host/studio-info";
import { ZOOMS } from "../../base/preferences/ranges";
import { setPreferences, usePreferences } from "../../base/preferences/store";
import { announce } from "../../base/ui/toasts";

const INTERFACE = "Interface";

const zoom = (): number => usePreferences.getState().zoom;

function acting(action: WindowAction, command: Omit<Command, "run">): Command {
  return { ...command, run: () => call("studio.windowAction", { action }) };
}

function zooming(next: () => number | undefined, command: Omit<Command, "run">): Command {
  return {
    ...command,
    submenu: INTERFACE,
    context: "anywhere",
    enabled: () => (next() ?? zoom()) !== zoom(),
    run: () => setPreferences({ zoom: next() }),
  };
}

const INTERFACE_COMMANDS: Command[] = [
  zooming(() => ZOOMS.find((step) => step > zoom()), {
    id: "interface.larger",
    title: "Larger",
    icon: ZoomIn,
    keys: ["Mod+Alt+Plus", "Mod+Alt+="],
  }),
  zooming(() => ZOOMS.findLast((step) => step < zoom()), {
    id: "interface.smaller",
    title: "Smaller",
    icon: ZoomOut,
    keys: ["Mod+Alt+-"],
  }),
  zooming(() => 1, { id: "interface.usual", title: "Usual size", keys: ["Mod+Alt+0"] }),
  {
    id: "interface.systemTitleBar",
    title: "Use the system's title bar",
    submenu: INTERFACE,
    checked: () => usePreferences.getState().systemTitleBar,
    run() {
      setPreferences({ systemTitleBar: !usePreferences.getState().systemTitleBar });
      announce("The title bar changes when you next start the studio.");
    },
  },
];

/** For text. An editor with a clipboard of its own offers commands in their place. */
const CLIPBOARD_COMMANDS: Command[] = [
  acting("cut", { id: "edit.cut", title: "Cut", icon: Scissors, keys: ["Mod+X"], context: "workbench" }),
  acting("copy", { id: "edit.copy", title: "Copy", icon: Copy, keys: ["Mod+C"], context: "workbench" }),
  acting("paste", {
    id: "edit.paste",
    title: "Paste",
    icon: ClipboardPaste,
    keys: ["Mod+V"],
    context: "workbench",
  }),
];

// The shell hears the keys of these, and of the developer tools, before the page does.
const OUTSIDE_MACOS: Command[] = [
  acting("fullScreen", {
    id: "window.fullScreen",
    title: "Full screen",
    icon: Maximize,
    keys: ["F11"],
    context: "anywhere",
  }),
  acting("close", { id: "window.close", title: "Close window", keys: ["Mod+Shift+W"], context: "anywhere" }),
  acting("quit", { id: "window.quit", title: "Quit", keys: ["Mod+Q"], context: "anywhere" }),
];

const DEVELOPER_TOOLS = acting("developerTools", {
  id: "window.developerTools",
  title: "Developer tools",
  icon: Bug,
  keys: ["Mod+Shift+I"],
  context: "anywhere",
});

export function windowCommands(): Command[] {
  const { shell, system, hasNativeMenus } = useStudio.getState();
  if (shell !== "electron") return [];

  return [
    ...INTERFACE_COMMANDS,
    ...(hasNativeMenus ? [] : CLIPBOARD_COMMANDS),
    ...(system === "mac" ? [] : OUTSIDE_MACOS),
    DEVELOPER_TOOLS,
  ];
}
