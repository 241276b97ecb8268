// The pictures that tilesets use in place. The wad does not list them, and the game needs them all the same.
import { locateAsset, type ProjectFiles } from "../../../engine/formats/project/project-files";
import type { Problem } from "../../../engine/problems/problem";
import { allDocuments, useDocuments } from "../documents/store";

function writtenImages(): { tileset: string; image: string }[] {
  return allDocuments().flatMap(({ path, asset }) =>
    asset?.kind === "tileset" && asset.image !== undefined ? { tileset: path, image: asset.image } : [],
  );
}

export function locateSheetImages(files: ProjectFiles): { images: Map<string, string>; problems: Problem[] } {
  const located = writtenImages().map(({ tileset, image }) => ({
    tileset,
    ...locateAsset({ path: image }, tileset, files),
  }));
  return {
    images: new Map(located.flatMap(({ tileset, path }) => (path ? [[tileset, path]] : []))),
    problems: located.flatMap(({ problem }) => problem ?? []),
  };
}

export function onSheetImagesChanged(listener: () => void): void {
  let known = "[]";
  useDocuments.subscribe(() => {
    const written = JSON.stringify(writtenImages());
    if (written === known) return;

    known = written;
    listener();
  });
}
