// Files dropped on the studio, or chosen from its menu, are copied into the project and listed in the wad.
import type { AssetKind } from "../../../engine/base/game-data";
import { kindOfFile } from "../../../engine/formats/assets/asset-formats";
import { checkFileSize } from "../../../engine/formats/files/limits";
import { foreignFormatOf, usualKindOf } from "../../../engine/formats/foreign/recognise";
import { freeSymbols } from "../../../engine/formats/importing/symbols";
import { count } from "../../base/ui/count";
import { announce, reportFailure } from "../../base/ui/toasts";
import { createFiles } from "../../model/changes/operations";
import { useGame } from "../../model/game/game";
import { complainOfAssetName, complainOfPath, freeName } from "../../model/project/names";
import { isSource, joinPath, nameOf, stemOf } from "../../model/project/paths";
import { type ProjectAsset, useProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";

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
    usesImages: format === "Tiled" || format === "Aseprite sheet",
  };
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
  if (arrivals.every(({ name }) => !taken.has(joinPath(usual, name).toLowerCase()))) return usual;
  return joinPath(
    usual,
    freeName(stemOf(arrivals[0].name), (name) => !complainOfPath(joinPath(usual, name))),
  );
}

function listings(arrivals: readonly Arrival[], folder: string): ProjectAsset[] {
  const imagesAreParts = arrivals.some(({ usesImages }) => usesImages);
  const { assets } = useProject.getState().wad;
  const symbols = freeSymbols(new Set(assets.filter(({ kind }) => kind === "tile").map(({ name }) => name)));
  const listed: ProjectAsset[] = [];

  for (const { name: file, kind } of arrivals) {
    if (!kind || (kind === "image" && imagesAreParts)) continue;

    const isFree = (name: string): boolean =>
      !complainOfAssetName(kind, name) && !listed.some((other) => other.kind === kind && other.name === name);
    const isFirstPalette = kind === "palette" && isFree("main") && useGame.getState().assets.length === 0;
    const name =
      kind === "tile"
        ? (symbols.next().value ?? "")
        : freeName(isFirstPalette ? "main" : stemOf(file), isFree);
    listed.push({ kind, name, path: joinPath(folder, file) });
  }
  return listed;
}

async function addFiles(files: readonly [name: string, file: File][], wanted?: string): Promise<void> {
  if (files.length === 0) return;

  const arrivals = await Promise.all(files.map(([name, file]) => arrivalOf(name, file)));
  const folder = folderFor(arrivals, wanted);
  const listed = listings(arrivals, folder);
  await createFiles(
    arrivals.map(({ name, bytes }) => [joinPath(folder, name), bytes]),
    listed,
  );

  const [first] = listed;
  openFile(first?.path ?? joinPath(folder, arrivals[0].name));
  const use =
    listed.length === 1 ? ` In code it is game.assets.${first.kind}(${JSON.stringify(first.name)}).` : "";
  announce(
    `Added ${arrivals.length === 1 ? nameOf(arrivals[0].name) : count(arrivals.length, "file")}.${use}`,
  );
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

export function chooseFilesToAdd(folder?: string): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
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
