// Everything that passes between the studio's page and the host. It holds types alone, because it
// is the only part of the host that the renderer may import.
//
// A call is `POST /api/<name>` with a JSON body and the launch secret in `X-Tortuga-Secret`. The
// answer is the result as JSON, or a `Failure` with a status of 400 or more.

import type { AssetKind } from "../../engine/base/game-data";
import type { Program } from "../../engine/live/program";
import type { Problem } from "../../engine/problems/problem";

/** What the page is opened on. It travels as URL parameters in the fragment of the page's address. */
export interface Launch {
  secret: string;
  /** A project's folder. Without it the welcome screen shows. */
  project?: string;
  /** The wad to use, relative to the project, when it is not the one that would be found. */
  wad?: string;
  /** `play` shows the game alone; `tile` shows the hex string in `tile`. */
  view?: "play" | "tile";
  /** A file to open, relative to the project. */
  open?: string;
  /** What `open` is, when the wad does not list it. A sprite that does not exist yet opens blank. */
  as?: "sprite" | "shader";
  /** A `PlaygroundLaunch` for that file, as JSON. */
  playground?: string;
  tile?: string;
  width?: string;
}

/** Names an open project by its `root`. All other paths are relative to it, with forward slashes. */
interface InProject {
  project: string;
}

export interface ProjectInfo {
  /** The folder's real absolute path. */
  root: string;
  name: string;
}

export interface RecentProject extends ProjectInfo {
  title: string;
  /** Milliseconds since 1970. */
  openedAt: number;
}

export interface Example {
  id: string;
  title: string;
  description: string;
  /** Its heading in the gallery. */
  group: string;
  /** Whether new projects can start from it. */
  template: boolean;
  /** A `data:` URL of a PNG. */
  thumbnail?: string;
}

export interface StudioInfo {
  shell: "electron" | "browser";
  system: "linux" | "mac" | "windows";
  version: string;
  /** What it runs on, such as "Electron 41.1.0, Node 24.14.0". */
  runtime: string;
  /** Whether the system shows this window's menus. Otherwise the page does. */
  hasNativeMenus: boolean;
  /** Where new projects go unless the user says otherwise. */
  projectsFolder: string;
  recents: RecentProject[];
  examples: Example[];
  preferences: Record<string, unknown>;
}

export interface FolderListing {
  path: string;
  parent?: string;
  folders: { name: string; path: string; isProject: boolean }[];
}

export interface FileEntry {
  path: string;
  type: "file" | "folder";
  size: number;
}

/** A hash of a file's bytes. */
export type Revision = string;

export type FileContent =
  { path: string; base64: string; revision: Revision } | { path: string; error: string; missing: boolean };

export type FileChange =
  /** `expect` is the revision being replaced, or null for a file that must not exist yet. */
  | { type: "write"; path: string; base64: string; expect: Revision | null }
  | { type: "move"; path: string; to: string }
  | { type: "remove"; path: string }
  | { type: "folder"; path: string };

/** What the host made of another program's file. */
export interface ForeignResult {
  /** A `ForeignReading` as JSON, with each array of pixels or cells as its bytes a value and its base64. Missing if it is broken. */
  reading?: string;
  problems: Problem[];
  /** The files that it was made from. */
  inputs: string[];
}

/** An earlier version of a file, kept when it was replaced or deleted. */
export interface FileVersion {
  id: string;
  path: string;
  /** Milliseconds since 1970. */
  time: number;
  size: number;
  reason: "saved" | "deleted" | "discarded";
  /** The same for the versions that one save, deletion or discarding left. Older versions have none. */
  act?: string;
}

/** A change to several files, whose unsaved edits are saved and discarded together. */
export interface JournalBundle {
  id: string;
  label: string;
  /** Whether it renumbered the palette, so that all art goes with it. */
  spansArt: boolean;
}

/** An unsaved edit, as one window last reported it. */
export interface JournalEntry {
  path: string;
  /** The file's text with the edit in it. */
  text: string;
  /** The revision that the edit started from, or null for a file that was never saved. */
  base: Revision | null;
  bundles?: JournalBundle[];
}

/** What a page needs to hold edits in the browser, and to collect those that others have held. */
export interface Handover {
  /** As base64. Null if the host has nowhere to keep one. */
  key: string | null;
  /** Tells the project's folder from any other, whatever it is called. */
  folder: string | null;
  origins: string[];
}

/** An empty page that may frame the addresses of earlier launches. */
export type HandoverFramePath = "/handover-frame.html";

/** A cart as CommonJS that requires only `tortuga` and its subpaths. The map's sources are project paths. */
export interface CartBuild {
  code: string;
  sourceMap: string;
}

export interface BuildResult {
  /** Missing when there are errors. */
  build?: CartBuild;
  problems: Problem[];
}

export interface LiveBuildRequest {
  entry: string;
  unsaved: Record<string, string>;
  /** The `marks` of the last answer. */
  held: Record<string, string>;
  /** Asks for one bundle, with its variables where a debugger can show them. */
  isPlain: boolean;
}

export interface LiveBuildResult {
  /** Missing when there are errors. It has only the modules that the caller did not say it holds. */
  program?: Program;
  /** For each of the program's modules, a text that changes when it does. */
  marks?: Record<string, string>;
  problems: Problem[];
}

export interface MenuCommand {
  command: string;
  label: string;
  /** An Electron accelerator, shown but not registered: the page handles keys itself. */
  keys?: string;
  /** False greys it. */
  enabled?: boolean;
  /** Given only for a command that can be ticked. */
  checked?: boolean;
}

/** A menu, which the page derives from its commands and the shell shows natively. */
export interface MenuDescription {
  label: string;
  items: (MenuCommand | MenuDescription | "separator")[];
}

/** What a page cannot do for itself. The last three act on the text that has the keyboard. */
export type WindowAction = "quit" | "close" | "fullScreen" | "developerTools" | "cut" | "copy" | "paste";

export interface Api {
  "studio.info"(input: Record<string, never>): StudioInfo;
  /** Merges the given keys into the stored preferences. */
  "studio.setPreferences"(input: { preferences: Record<string, unknown> }): null;
  "studio.setMenus"(input: { menus: MenuDescription[] }): null;
  /** In the Electron shell, acts on the window that calls. */
  "studio.windowAction"(input: { action: WindowAction }): null;
  /** The native dialog, in the Electron shell. Null when it is cancelled. */
  "studio.chooseFolder"(input: { title: string; start?: string }): string | null;
  /** The native dialog for saving, in the Electron shell. It asks before replacing. Null when it is cancelled. */
  "studio.chooseSaveFile"(input: { title: string; start: string; extension: string }): string | null;
  /** For the page's own folder dialog, in a browser. */
  "studio.listFolders"(input: { path?: string }): FolderListing;
  "studio.forgetRecent"(input: { root: string }): null;

  "project.open"(input: { path: string }): ProjectInfo;
  "project.create"(input: { parent: string; name: string; template: string }): ProjectInfo;
  /** Opens a new personal copy of an example, in the projects folder. */
  "project.copyExample"(input: { id: string }): ProjectInfo;

  /** Everything but `node_modules` and names that start with a dot. */
  "files.list"(input: InProject): FileEntry[];
  "files.read"(input: InProject & { paths: string[] }): FileContent[];
  "files.readForeign"(input: InProject & { path: string; kind?: AssetKind }): ForeignResult;
  /**
   * Makes all of the changes, in order, or none. The result has the revision of each written file.
   * What they replace or remove goes to the history, under `act` if that is given.
   */
  "files.change"(input: InProject & { changes: FileChange[]; act?: string }): Record<string, Revision>;
  "files.reveal"(input: InProject & { path: string }): null;
  /** Declarations and manifests of the npm packages installed in the project, by path. */
  "files.packageTypings"(input: InProject): Record<string, string>;

  /** Newest first; for one file, or for all of them. */
  "history.list"(input: InProject & { path?: string }): FileVersion[];
  "history.read"(input: InProject & { id: string }): { base64: string };
  /** Keeps an unsaved edit that the user is about to give up. */
  "history.keep"(input: InProject & { path: string; base64: string; act?: string }): null;

  /** Records this window's unsaved edits, and drops its entries for the `clean` paths: with `isWhole`, all others. */
  "journal.update"(
    input: InProject & { window: string; entries: JournalEntry[]; clean: string[]; isWhole?: boolean },
  ): null;
  /** Makes what the window `from` held in the browser its whole journal. False while that is another, connected window. */
  "journal.adopt"(input: InProject & { window: string; from: string; entries: JournalEntry[] }): boolean;
  /** Hands this window the entries of every window that is no longer connected. */
  "journal.recover"(input: InProject & { window: string }): JournalEntry[];

  /** Until `handover.end`, the host also answers at the addresses of earlier launches, with the handover page alone. */
  "handover.begin"(input: InProject): Handover;
  /** The `emptied` origins hold nothing and have no page open, so they need not be looked at again. */
  "handover.end"(input: { emptied: string[] }): null;

  /** The studio's own small records about a project, such as open tabs and the cart's saved data. */
  "state.read"(input: InProject & { key: string }): unknown;
  "state.write"(input: InProject & { key: string; value: unknown }): null;

  /** `unsaved` holds the text of files as they stand in the editors, by path. */
  "cart.build"(input: InProject & { entry: string; unsaved: Record<string, string> }): BuildResult;
  /** For the preview. */
  "cart.buildLive"(input: InProject & LiveBuildRequest): LiveBuildResult;
  /** What an export to `out` would meet. Nothing is written. */
  "cart.exportDestination"(input: InProject & { target: ExportTargetName; out: string }): ExportDestination;
  /** Exports the saved project. `out` is absolute or relative to the project. `arch` is for desktop targets. */
  "cart.export"(
    input: InProject & { wad?: string; target: ExportTargetName; out: string; arch?: ProcessorName },
  ): {
    path: string;
    size: number;
    /** What takes the room in the game's page, largest first. */
    shares: { name: string; bytes: number }[];
    /** What the user should know before publishing it. */
    warnings: Problem[];
  };
  /** What the export under way is doing. */
  "cart.exportStep"(input: InProject): string | null;
  /** Shows the last export in the file manager. */
  "cart.revealExport"(input: InProject): null;
  /** Opens the last export in the user's browser, or starts it if it is an app for this system. */
  "cart.playExport"(input: InProject): null;
}

export type ExportTargetName = "html" | "zip" | "pwa" | "linux" | "win" | "mac";

export type ProcessorName = "x64" | "arm64";

export interface ExportDestination {
  /** The folder that it goes in, or the nearest one above that which exists. Absolute. */
  folder: string;
  name: string;
  /** Whether the export would replace something. It is false for what an export refuses to replace. */
  replaces: boolean;
}

export interface Failure {
  /** `conflict`: a file is not at the expected revision. `problems`: the user's files are at fault. */
  code: "conflict" | "problems" | "refused" | "failed";
  /** A whole sentence for the user. */
  message: string;
  /** The files that conflict. */
  paths?: string[];
  problems?: Problem[];
}

/** `POST /api/events` takes this, and answers with one `HostEvent` a line for as long as it is read. */
export interface Subscription {
  window: string;
  project?: string;
}

export type HostEvent =
  /** The first event: no change after it is missed. It comes again when the folder is replaced, or is back. */
  | { type: "ready" }
  /** No folder is at the project's path. `renamedTo` is absolute. */
  | { type: "gone"; renamedTo?: string }
  /** Records in `.tortuga` were deleted or replaced, so the page should write its own again. */
  | { type: "recordsLost" }
  /** Paths that were written, made or removed, by anyone. `tree` says that the listing changed too. */
  | { type: "files"; paths: string[]; tree: boolean };

/** What the Electron shell's preload puts on `window.tortugaShell`. */
export interface ShellBridge {
  /** While the game has popped out, raises its window or the studio's. */
  bringForward(which: "game" | "studio"): void;
  /** Calls back with the id of each command chosen from the native menu. */
  onCommand(listener: (command: string) => void): void;
}

/** What `tortuga shader` sets in the playground. The images are project paths, or empty. */
export interface PlaygroundLaunch {
  width?: number;
  height?: number;
  time?: number;
  uniforms?: Record<string, number[]>;
  images: string[];
}

/** The page of the window that the game pops out to. */
export type GameWindowPath = "/game-window.html";
