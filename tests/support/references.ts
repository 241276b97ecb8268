import { ProjectIndex } from "../../engine/formats/references/project-index";

/** The index of a project that is only these texts. */
export function indexOf(texts: Record<string, string>): ProjectIndex {
  const paths = Object.keys(texts);
  const files = new Map(paths.map((path) => [path, { text: texts[path] }]));

  function list(folder: string): string[] | undefined {
    const prefix = folder && `${folder}/`;
    const names = paths
      .filter((path) => path.startsWith(prefix))
      .map((path) => path.slice(prefix.length).split("/")[0]);
    return names.length > 0 ? [...new Set(names)] : undefined;
  }
  return new ProjectIndex({
    files: { root: "/game", list },
    paths,
    wadPath: "game.wad",
    read: (path) => files.get(path),
  });
}
