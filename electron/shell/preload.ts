// All that the page is given of Electron. It runs in the top frame alone, never in the preview.
import { contextBridge, ipcRenderer } from "electron";
import type { ShellBridge } from "../host/contract";
import { BRING_FORWARD_CHANNEL, COMMAND_CHANNEL } from "./command-channel";

const bridge: ShellBridge = {
  onCommand(listener) {
    // The event stays here, since it would hand the page `ipcRenderer` itself.
    ipcRenderer.on(COMMAND_CHANNEL, (_event, command: string) => listener(command));
  },
  bringForward: (which) => ipcRenderer.send(BRING_FORWARD_CHANNEL, which),
};

contextBridge.exposeInMainWorld("tortugaShell", bridge);
