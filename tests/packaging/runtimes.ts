// Stand-ins for Electron's runtime: enough of each for electron-builder to work on, and nothing that runs.
import { chmodSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { SENTINEL } from "@electron/fuses/dist/constants";
import { NtExecutable, NtExecutableResource, Resource } from "resedit";
import { type Files, makeFolder } from "../support/project";

/** Version 1, with eight fuses as Electron sets them. */
const FUSE_WIRE = `${SENTINEL}\x01\x0810110001`;

const EMPTY_ARCHIVE = '\x04\0\0\0\x14\0\0\0\x10\0\0\0\x0c\0\0\0{"files":{}}';

export const LINUX_FILES: Files = {
  electron: `#!/bin/sh\n# ${FUSE_WIRE}\n`,
  LICENSE: "Electron's licence",
  "resources/default_app.asar": EMPTY_ARCHIVE,
};

export function linuxRuntime(): string {
  const folder = makeFolder(LINUX_FILES);
  chmodSync(path.join(folder, "electron"), 0o755);
  return folder;
}

export function windowsRuntime(): string {
  const program = NtExecutable.createEmpty(false, false);
  const resources = NtExecutableResource.from(program);
  const version = Resource.VersionInfo.createEmpty();

  version.setStringValues({ lang: 1033, codepage: 1200 }, { ProductName: "Electron" });
  version.outputToResourceEntries(resources.entries);
  resources.entries.push({
    type: 10,
    id: 1,
    lang: 1033,
    codepage: 0,
    bin: new TextEncoder().encode(FUSE_WIRE).buffer,
  });
  resources.outputResource(program);
  return makeFolder({
    "electron.exe": new Uint8Array(program.generate()),
    "resources/default_app.asar": EMPTY_ARCHIVE,
  });
}

export function macRuntime(): string {
  const plist = '<plist version="1.0"><dict><key>CFBundleName</key><string>Electron</string></dict></plist>';
  const frameworks = "Electron.app/Contents/Frameworks";
  const folder = makeFolder({
    "Electron.app/Contents/Info.plist": plist,
    "Electron.app/Contents/MacOS/Electron": "",
    "Electron.app/Contents/Resources/default_app.asar": EMPTY_ARCHIVE,
    [`${frameworks}/Electron Helper.app/Contents/Info.plist`]: plist,
    [`${frameworks}/Electron Helper.app/Contents/MacOS/Electron Helper`]: "",
    [`${frameworks}/Electron Framework.framework/Versions/A/Electron Framework`]: FUSE_WIRE,
  });

  const link = path.join(folder, frameworks, "Electron Framework.framework/Electron Framework");
  symlinkSync("Versions/A/Electron Framework", link);
  return folder;
}

/** A program's fuses, in the order of Electron's documentation. */
export function fusesOf(program: string): string {
  return readFileSync(program, "latin1").split(SENTINEL)[1].slice(2, 10);
}
