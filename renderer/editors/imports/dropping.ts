// Files dropped on the studio, or chosen from its menu, are copied into the project and listed in the wad.

import type { AssetKind } from "../../../engine/base/game-data";
import { kindOfFile } from "../../../engine/formats/assets/asset-formats";
import { mayBeData, syntaxOf } from "../../../engine/formats/data/data-syntax";
import { checkFileSize } from "../../../engine/formats/files/limits";
import { isSource, joinPath, nameOf, stemOf } from "../../../engine/formats/files/project-paths";
import { foreignFormatOf, usualKindOf } from "../../../engine/formats/foreign/recognise";
import { freeSymbols } from "../../../engine/formats/importing/symbols";
import { describeProblem } from "../../../engine/problems/problem";
import { count } from "../../base/ui/count";
import { announce, reportFailure } from "../../base/ui/toasts";
import { createFiles } from "../../model/changes/operations";
import { complainOfAssetName, complainOfPath, freeName } from "../../model/project/names";
import { type ProjectAsset, useProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";
import { askAboutGameChanges } from "./drop-questions";
import { takenSymbols } from "./game-changes";
import type { Trial } from "./trial-reading";

interface Arrival {
  /** As it was under what was dropped. */
  name: string;
  bytes: Uint8Array;
  kind?: AssetKind;
  /** Whether it draws on images that came with it. */
  usesImages: boolean;
}

const MOST_FILES = 2000;

async function arrivalOf(name: string, file: File): Promise<Arrival> {
  checkFileSize(file.size, name);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const format = foreignFormatOf(bytes, name, kindOfFile(name));
  return {
    name,
    bytes,
    kind: format ? usualKindOf(format) : kindOfFile(name),
    usesImages: format === "Tiled" || format === "LDtk" || format === "Aseprite sheet" || format === "BMFont",
  };
}

/** Among other files, text is likely a licence or a tileset, and JSON may be what the code imports. */
function withDataKnown(arrivals: Arrival[]): Arrival[] {
  const isAllData = arrivals.every(({ name, kind }) => !kind && mayBeData(name));
  return arrivals.map((arrival) => {
    const isTable = !arrival.kind && syntaxOf(arrival.name) === "csv";
    return isAllData || isTable ? { ...arrival, kind: "data" } : arrival;
  });
}

async function* filesUnder(entry: FileSystemEntry): AsyncGenerator<[string, File]> {
  if (entry.name.startsWith(".")) return;
  if (entry.isFile) {
    yield [
      entry.fullPath.slice(1),
      await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
    ];
    return;
  }

  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const nextBatch = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const child of batch) yield* filesUnder(child);
  }
}

/** Files name each other, so none is renamed: if one's name is taken, they all go into a folder of their own. */
function folderFor(arrivals: readonly Arrival[], wanted?: string): string {
  const usual = wanted ?? (arrivals.every(({ name, kind }) => isSource(name) && !kind) ? "" : "assets");
  const taken = new Set(useProject.getState().entries.map(({ path }) => path.toLowerCase()));
  // A second wad could be taken for the game's.
  const bringsRival =
    useProject.getState().wadPath !== undefined &&
    arrivals.some(({ name }) => /^(assets\/)?[^/]*\.wad$/i.test(name));
  if (!bringsRival && arrivals.every(({ name }) => !taken.has(joinPath(usual, name).toLowerCase())))
    return usual;
  return joinPath(
    usual,
    freeName(stemOf(arrivals[0].name), (name) => !complainOfPath(joinPath(usual, name))),
  );
}

function listings(arrivals: readonly Arrival[], folder: string): ProjectAsset[] {
  const imagesAreParts = arrivals.some(({ usesImages }) => usesImages);
  const symbols = freeSymbols(takenSymbols());
  const listed: ProjectAsset[] = [];

  for (const { name: file, kind } of arrivals) {
    if (!kind || (kind === "image" && imagesAreParts)) continue;

    // A palette becomes the game's only when the user says so.
    const isFree = (name: string): boolean =>
      !(kind === "palette" && name === "main") &&
      !complainOfAssetName(kind, name) &&
      !listed.some((other) => other.kind === kind && other.name === name);
    const name = kind === "tile" ? (symbols.next().value ?? "") : freeName(stemOf(file), isFree);
    listed.push({ kind, name, path: joinPath(folder, file) });
  }
  return listed;
}

function tellOfArrivals(
  arrivals: readonly Arrival[],
  listed: readonly ProjectAsset[],
  unread: readonly Trial[],
): void {
  const what = arrivals.length === 1 ? nameOf(arrivals[0].name) : count(arrivals.length, "file");
  if (unread.length > 0) {
    const which = unread.length === 1 ? nameOf(unread[0].asset.path) : count(unread.length, "file");
    const others = listed.length > 0 ? " The rest were added." : "";
    reportFailure(
      `${which} cannot be read. ${unread.length === 1 ? "It is" : "They are"} in the project, but not in the game.${others} ${describeProblem(unread[0].problems[0])}`,
    );
    return;
  }

  const [first] = listed;
  const use =
    listed.length === 1 ? ` In code it is game.assets.${first.kind}(${JSON.stringify(first.name)}).` : "";
  const levels = listed.filter(({ settings }) => settings?.level).length;
  const maps = levels > 1 ? ` The game has ${count(levels, "new map")}, one for each level.` : "";
  announce(`Added ${what}.${use}${maps}`);
}

async function addFiles(files: readonly [name: string, file: File][], wanted?: string): Promise<void> {
  if (files.length === 0) return;

  const arrivals = withDataKnown(await Promise.all(files.map(([name, file]) => arrivalOf(name, file))));
  const folder = folderFor(arrivals, wanted);
  const written = arrivals.map(({ name, bytes }): [string, Uint8Array] => [joinPath(folder, name), bytes]);

  // The readers are large, and no other part of the page needs them.
  const { default: tryReading } = await import("./trial-reading");
  const trials = await tryReading(listings(arrivals, folder), written);
  const agreed = await askAboutGameChanges(trials.filter(({ entry }) => entry));
  if (!agreed) return;

  await createFiles(written, agreed.listed, { editWad: agreed.editWad });

  const unread = trials.filter(({ entry }) => !entry);
  openFile(unread[0]?.asset.path ?? agreed.listed[0]?.path ?? written[0][0]);
  tellOfArrivals(arrivals, agreed.listed, unread);
}

async function addDropped({ items }: DataTransfer, folder?: string): Promise<void> {
  // The items are gone once the event is over.
  const dropped = [...items].map((item) => item.webkitGetAsEntry() ?? item.getAsFile());
  const files: [string, File][] = [];

  for (const item of dropped) {
    if (item instanceof File) files.push([item.name, item]);
    else if (item) {
      for await (const file of filesUnder(item)) {
        if (files.push(file) > MOST_FILES)
          throw new Error(`That is more than ${MOST_FILES} files, so none was added.`);
      }
    }
  }
  await addFiles(files, folder);
}

export function chooseFilesToAdd(folder?: string, accept = ""): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true, accept });
  input.onchange = () =>
    addFiles(
      [...(input.files ?? [])].map((file) => [file.name, file]),
      folder,
    ).catch(reportFailure);
  input.click();
}

/** While files are over the window, the body has `data-dropping`. One dropped on a folder's row goes into it. */
export function acceptDrops(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stopShowing = (): boolean => delete document.body.dataset.dropping;

  function claim(event: DragEvent): DataTransfer | undefined {
    if (!event.dataTransfer?.types.includes("Files")) return undefined;
    event.preventDefault();
    event.stopPropagation();
    return event.dataTransfer;
  }

  addEventListener(
    "dragover",
    (event) => {
      if (!claim(event)) return;
      document.body.dataset.dropping = "true";
      clearTimeout(timer);
      timer = setTimeout(stopShowing, 400);
    },
    { capture: true },
  );

  addEventListener(
    "drop",
    (event) => {
      const transfer = claim(event);
      const row = event.target instanceof Element ? event.target.closest<HTMLElement>("[data-folder]") : null;
      stopShowing();
      if (transfer) addDropped(transfer, row?.dataset.folder).catch(reportFailure);
    },
    { capture: true },
  );
}
