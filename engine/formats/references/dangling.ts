// References that lead nowhere. A missing file is reported by whatever tries to read it; these are the others.
// They are warnings, since the code that holds one may never run.
import type { AssetKind } from "../../base/game-data";
import { splitSheetSymbol } from "../../console/assets/sheet-tiles";
import type { Problem } from "../../problems/problem";
import { counted, quoted, suggestion } from "../../problems/wording";
import { ALL_KINDS } from "../assets/asset-kinds";
import { folderOf, nameOf } from "../files/project-paths";
import { framesFolder, isFrameFileName, REPLAY_EXTENSION } from "../replay/replay-checks";
import { holds } from "./asset-uses";
import type { CodeString } from "./code-strings";
import { unknownKeys } from "./key-uses";
import { symbolCounts } from "./map-links";
import { meanings } from "./meanings";
import { objectFaults } from "./object-faults";
import { spriteLinks } from "./particle-links";
import { type ProjectIndex, type Use, useAt } from "./project-index";
import { isOfListedTileset, whyNotOnSheet } from "./sheet-links";

function warning({ file, line, column }: Omit<Use, "excerpt">, message: string): Problem {
  return { severity: "warning", file, line, column, message };
}

function mend(name: string, names: readonly string[]): string {
  return names.length > 0 ? suggestion(name, names) : "Add it to the game";
}

function namesInCode(index: ProjectIndex, cart: readonly string[]): Problem[] {
  const meaningOf = meanings(index);

  function kindOf({ role, context, value }: CodeString): AssetKind | undefined {
    if (role === "asset") return ALL_KINDS.find((kind) => kind === context);

    const meaning = role === "other" && value !== "" ? meaningOf(context) : undefined;
    // A symbol with no tile may be a marker.
    return meaning?.isClear && meaning.kind !== "tile" ? meaning.kind : undefined;
  }

  // A file of translations may well have a key such as "music". It is a table of names only if one of them is.
  const dataPaths = new Set(index.dataPaths());
  const isProse = (path: string, { context }: CodeString, kind: AssetKind): boolean =>
    dataPaths.has(path) &&
    !index
      .code(path)
      .strings.some(
        (other) => other.context === context && index.names(kind).includes(other.value.normalize()),
      );

  return cart.flatMap((path) =>
    index.code(path).strings.flatMap((string) => {
      const [kind, { role, value, start }] = [kindOf(string), string];
      if (!kind || index.names(kind).includes(value.normalize()) || isProse(path, string, kind)) return [];
      if (kind === "tile" && isOfListedTileset(index, value)) {
        const lack = whyNotOnSheet(index, value);
        return lack ? warning(useAt(path, index.text(path), start), `${lack}. Name one that it has`) : [];
      }

      const cause =
        role === "asset" ? `the wad has no ${kind}` : `this seems to name a ${kind}, but the wad has none`;
      const message = `${cause} called ${quoted(value)}. ${mend(value, index.names(kind))}`;
      return warning(useAt(path, index.text(path), start), message);
    }),
  );
}

/** A symbol with no tile is a marker if the cart's code names it. Otherwise nothing can come of it. */
function symbolsInMaps(index: ProjectIndex, cart: readonly string[]): Problem[] {
  const tiles = new Set(index.names("tile"));
  const isMarker = (name: string): boolean =>
    cart.some((path) =>
      index
        .code(path)
        .strings.some((string) => string.role !== "asset" && holds(string, { kind: "tile", name })),
    );

  return index.maps().flatMap(({ path, map, isListed }) => {
    const lostSheets = new Set<string>();
    return [...(map && isListed ? symbolCounts(map) : [])].flatMap(([symbol, cells]) => {
      if (tiles.has(symbol)) return [];
      if (isOfListedTileset(index, symbol)) {
        const lack = whyNotOnSheet(index, symbol);
        return lack
          ? warning({ file: path }, `${lack}, which is in ${counted(cells, "cell")}. Paint over them`)
          : [];
      }

      // One warning stands for all the tiles of a tileset that is gone.
      const sheet = splitSheetSymbol(symbol)?.name;
      if ((sheet !== undefined && lostSheets.has(sheet)) || isMarker(symbol)) return [];
      if (sheet !== undefined) {
        lostSheets.add(sheet);
        const advice = mend(sheet, index.names("tileset"));
        return warning(
          { file: path },
          `it has tiles such as ${quoted(symbol)}, but the wad has no tileset called ${quoted(sheet)}. ${advice}`,
        );
      }

      const message = `${quoted(symbol)} is in ${counted(cells, "cell")}, but no tile has that symbol and the code does not name it as a marker. Give it a tile, or look for it with map.find(${JSON.stringify(symbol)})`;
      return warning({ file: path }, message);
    });
  });
}

function spritesInEffects(index: ProjectIndex): Problem[] {
  const sprites = index.names("sprite");
  return spriteLinks(index)
    .filter(({ sprite, isDrawn }) => isDrawn && !sprites.includes(sprite))
    .map(({ sprite, use }) =>
      warning(use, `the wad has no sprite called ${quoted(sprite)}. ${mend(sprite, sprites)}`),
    );
}

function iconInWad(index: ProjectIndex): Problem[] {
  const { icon } = index.wad.settings;
  const pictures = [...index.names("sprite"), ...index.names("image")];
  const place = icon && !pictures.includes(icon) && index.iconUse();
  if (!place) return [];

  return [
    warning(place, `the icon ${quoted(icon)} is no sprite or image of the wad. ${mend(icon, pictures)}`),
  ];
}

function framesWithoutReplay({ texts: { paths } }: ProjectIndex): Problem[] {
  const owned = new Set(paths.filter((path) => path.endsWith(REPLAY_EXTENSION)).map(framesFolder));
  const frames = paths.filter((path) => isFrameFileName(nameOf(path)) && folderOf(path).endsWith(".frames"));
  const firstOfEach = new Map(frames.toReversed().map((path) => [folderOf(path), path]));

  return [...firstOfEach].flatMap(([folder, file]) => {
    const replay = nameOf(folder).replace(/\.frames$/, REPLAY_EXTENSION);
    const message = `no test uses the frames in this folder, since ${replay} is not beside it. Rename the folder after its replay, or delete it`;
    return owned.has(folder) ? [] : warning({ file }, message);
  });
}

export function danglingReferences(index: ProjectIndex): Problem[] {
  const cart = [...index.cartPaths(), ...index.dataPaths()];
  // A wad that cannot be read has its own error, and would make every name look wrong.
  const ofNames = index.isWadBroken
    ? []
    : [
        ...namesInCode(index, cart),
        ...symbolsInMaps(index, cart),
        ...spritesInEffects(index),
        ...objectFaults(index),
        ...iconInWad(index),
      ];
  return [...ofNames, ...unknownKeys(index, cart), ...framesWithoutReplay(index)];
}
