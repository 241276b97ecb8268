// What each call of the contract does.
import path from "node:path";
import { checkFileSize, LIMITS } from "../../../engine/formats/files/limits";
import type { Api, ExportTargetName, StudioInfo } from "../contract";
import { listExamples } from "../examples";
import { Refusal } from "../failures";
import { identityOf } from "../files/folder-identity";
import { listFiles } from "../files/listing";
import { readFiles } from "../files/reading";
import { VERSION } from "../installation";
import { isInside, resolveInside } from "../paths";
import type { Caller, Platform } from "../platform";
import { packageTypings } from "../project/package-typings";
import { listFolders, nearestFolder, typedPath } from "../user/folders";
import type { Projects } from "../user/projects";
import type { Settings } from "../user/settings";
import type { Input } from "./inputs";

/** A call whose answer is null need not return anything. */
type Answer<Result> = [Result] extends [null] ? Promise<void> | void : Promise<Result> | Result;

export type Calls = {
  [Name in keyof Api]: (input: Input<Name>, caller: Caller) => Answer<ReturnType<Api[Name]>>;
};

interface ExportProgress {
  target: ExportTargetName;
  step?: string;
  /** Where it is, once it is done. */
  path?: string;
}

const SYSTEMS: Partial<Record<NodeJS.Platform, StudioInfo["system"]>> = { darwin: "mac", win32: "windows" };

/** Where the pages of earlier launches were served. The Electron shell has one address for good. */
export interface EarlierAddresses {
  open(): Promise<string[]>;
  release(emptied: string[]): Promise<void>;
}

export function createCalls(
  platform: Platform,
  settings: Settings,
  projects: Projects,
  earlierAddresses: () => EarlierAddresses | undefined,
): Calls {
  /** The last of each project. */
  const exports = new Map<string, ExportProgress>();

  /** The projects folder is not made until it is needed, so a dialog starts as near to it as it can. */
  function startingFolder(typed = projects.folder): string {
    return typed === projects.folder ? nearestFolder(typed) : typedPath(typed);
  }

  return {
    "studio.info": (_input, caller) => ({
      shell: platform.shell,
      system: SYSTEMS[process.platform] ?? "linux",
      version: VERSION,
      runtime: `${process.versions.electron ? `Electron ${process.versions.electron}, ` : ""}Node ${process.versions.node}`,
      hasNativeMenus: platform.hasNativeMenus?.(caller) ?? false,
      projectsFolder: projects.folder,
      recents: settings.recents(),
      examples: listExamples(),
      preferences: settings.preferences(),
    }),
    "studio.setPreferences": async ({ preferences }) => {
      await settings.setPreferences(preferences);
      platform.preferencesChanged?.();
    },
    "studio.windowAction": ({ action }, caller) => {
      if (!platform.windowAction) throw new Refusal("A browser does this from its own menus.");
      platform.windowAction(action, caller);
    },
    "studio.setMenus": ({ menus }, caller) => platform.setMenus?.(menus, caller),
    "studio.chooseFolder": ({ title, start }, caller) => {
      if (!platform.chooseFolder) throw new Refusal("A browser has no native folder dialog.");
      return platform.chooseFolder({ title, start: startingFolder(start) }, caller);
    },
    "studio.chooseSaveFile": (request, caller) => {
      if (!platform.chooseSaveFile) throw new Refusal("A browser has no native dialog for saving.");
      return platform.chooseSaveFile(request, caller);
    },
    "studio.listFolders": (input) => listFolders(startingFolder(input.path)),
    "studio.forgetRecent": ({ root }) => settings.forget(root),

    "project.open": (input) => projects.open(input.path),
    "project.create": ({ parent, name, template }) => projects.create(parent, name, template),
    "project.copyExample": ({ id }) => projects.copyExample(id),

    "files.list": ({ project }) => listFiles(projects.get(project).root),
    "files.read": ({ project, paths }) => readFiles(projects.get(project).root, paths),
    "files.readForeign": async (input) => {
      const { readForeignFile } = await import("../project/foreign-files");
      return readForeignFile(projects.get(input.project).root, input.path, input.kind);
    },
    "files.change": ({ project, changes, act }) => projects.get(project).change(changes, act),
    "files.reveal": (input) => platform.reveal(resolveInside(projects.get(input.project).root, input.path)),
    "files.packageTypings": ({ project }) => packageTypings(projects.get(project).root),

    "history.list": (input) => projects.get(input.project).history.list(input.path),
    "history.read": ({ project, id }) => ({
      base64: projects.get(project).history.read(id).toString("base64"),
    }),
    "history.keep": (input) => {
      checkFileSize(Buffer.byteLength(input.base64, "base64"), input.path, LIMITS.textBytes);
      return projects
        .get(input.project)
        .keepInHistory(input.path, Buffer.from(input.base64, "base64"), input.act);
    },

    "journal.update": ({ project, window, entries, clean, isWhole }) =>
      projects.get(project).updateJournal(window, entries, isWhole ? "others" : clean),
    "journal.adopt": ({ project, window, from, entries }) =>
      projects.get(project).adoptJournal(window, from, entries),
    "journal.recover": ({ project, window }) => projects.get(project).recoverJournal(window),

    "handover.begin": async ({ project }) => ({
      folder: identityOf(projects.get(project).root) ?? null,
      key: settings.handoverKey(),
      origins: (await earlierAddresses()?.open()) ?? [],
    }),
    "handover.end": ({ emptied }) => earlierAddresses()?.release(emptied),

    "state.read": ({ project, key }) => projects.get(project).readState(key),
    "state.write": ({ project, key, value }) => projects.get(project).writeState(key, value),

    "cart.build": ({ project, entry, unsaved }) => projects.get(project).build(entry, unsaved),
    "cart.buildLive": ({ project, ...request }) => projects.get(project).buildLive(request),
    "cart.exportDestination": async ({ project, target, out }) => {
      const { root } = projects.get(project);
      const { wouldReplace } = await import("../export/export-game");
      const file = exportPath(root, out);
      return {
        folder: nearestFolder(path.dirname(file)),
        name: path.basename(file),
        replaces: await wouldReplace(root, target, file),
      };
    },
    "cart.export": async ({ project, wad, target, out, arch }) => {
      const { root } = projects.get(project);
      const { exportGame } = await import("../export/export-game");
      const progress: ExportProgress = { target };
      exports.set(root, progress);

      const onStep = (step: string): void => void Object.assign(progress, { step });
      const exported = await exportGame({
        root,
        wad,
        target,
        out: exportPath(root, out),
        arch,
        proxyFor: platform.proxyFor,
        onStep,
      });
      progress.path = exported.path;
      return exported;
    },
    "cart.exportStep": ({ project }) => exports.get(projects.get(project).root)?.step ?? null,
    "cart.revealExport": ({ project }) => {
      const { path: exported } = exports.get(projects.get(project).root) ?? {};
      if (!exported) throw new Refusal("Nothing has been exported yet.");
      return platform.reveal(exported);
    },
    "cart.playExport": async ({ project }) => {
      const last = exports.get(projects.get(project).root);
      if (!last?.path) throw new Refusal("Nothing has been exported yet.");

      const { playExport } = await import("../export/play-export");
      await playExport(last.target, last.path, async (file) => platform.openPage?.(file));
    },
  };
}

/** The user may export to anywhere, but a link that came with the project may not choose the place. */
function exportPath(root: string, out: string): string {
  const file = /^~[\\/]/.test(out) ? typedPath(out) : path.resolve(root, out);
  return isInside(root, file) ? resolveInside(root, path.relative(root, file)) : file;
}
