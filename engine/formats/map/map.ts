import type { YAMLMap } from "yaml";
import type { MapLayerData } from "../../base/game-data";
import type { Grid } from "../../graphics/grid";
import { applyEdits, type Source } from "../../problems/source";
import { type AssetFormat, type Reading, sameData } from "../document/asset-format";
import { DEFAULT_LAYER_NAME, type MapDocument } from "../document/documents";
import { LIMITS } from "../files/limits";
import { Fields, textOf } from "../yaml/fields";
import { block, commentsOfYaml, list, mapping, namedValues, printYaml } from "../yaml/print";
import { readYaml, regionOf, type YamlNode } from "../yaml/tree";
import { declaresFormat, FORMAT_VERSION, migrate } from "../yaml/version";
import { LAYER_KEYS, readSettings, settingsOf, settingsYaml } from "./layer-settings";
import { afterRenames, type Legend, legendFor, readLegend, spellingsOf } from "./map-legend";
import { objectYaml, readObject } from "./map-objects";
import { gridOfRows, overwriteRows, printRows, RowReader, sizeOfRows, type WrittenRows } from "./map-rows";
import { EMPTY_SYMBOL } from "./symbols";

type WrittenLayer = Omit<MapLayerData, "grid"> & WrittenRows;

export const MAP_FORMAT: AssetFormat<MapDocument> = {
  extensions: [".map"],
  read: (source) => (declaresFormat(source.text) ? readExtended(source) : readPlain(source)),
  print,
  same,

  blank: ({ width, height }) => ({
    kind: "map",
    width,
    height,
    symbols: [EMPTY_SYMBOL],
    layers: [
      {
        name: DEFAULT_LAYER_NAME,
        visible: true,
        grid: { width, height, cells: new Uint16Array(width * height) },
      },
    ],
    objects: [],
  }),

  summarize(map) {
    const legend = legendFor(map);
    const spellings = spellingsOf(map.symbols, legend);
    const layers = map.layers.map((layer) => ({
      ...settingsOf(layer),
      rows: printRows(layer.grid, spellings),
    }));
    return { ...map, layers, ...(legend.size > 0 && { legend: Object.fromEntries(legend) }) };
  },
};

function readPlain(source: Source): Reading<MapDocument> {
  const layersKey = source.text.search(/^layers:\s+- /m);
  if (layersKey >= 0)
    throw source.error(layersKey, 'a map with layers needs a "format: 1" line. Add it at the top');

  const reader = new RowReader(source);
  const layers = [{ name: DEFAULT_LAYER_NAME, visible: true, ...reader.read(source.whole) }];
  const document = assemble(source, layers, reader.symbols);
  return { document, rewrites: [(next) => overwrite({ source, document, layers, legend: new Map() }, next)] };
}

function readExtended(source: Source): Reading<MapDocument> {
  const fields = new Fields(migrate(readYaml(source), "map"), "a map", [
    "format",
    "legend",
    "layers",
    "objects",
  ]);
  const legend = readLegend(fields.optional("legend"));
  const reader = new RowReader(source, legend);
  const layers = fields.filledList("layers").map((node, index) => readLayer(node, index, reader));
  const document = {
    ...assemble(source, layers, reader.symbols),
    objects: fields.list("objects").map(readObject),
  };

  function layOut(next: MapDocument): string {
    if (isPlain(next) && commentsOfYaml(source.text).length === 0) return print(next);
    return printYaml(
      extendedYaml(next, legendFor(next, afterRenames(legend, document.symbols, next.symbols))),
      { previous: source.text },
    );
  }

  return { document, rewrites: [(next) => overwrite({ source, document, layers, legend }, next), layOut] };
}

function readLayer(node: YamlNode, index: number, reader: RowReader): WrittenLayer {
  const layer = new Fields(node, "a layer", [...LAYER_KEYS, "rows"]);
  const rows = layer.required("rows");
  const value = textOf(rows, "rows");
  const heading = readSettings(layer, index);

  if (rows.type === "text" && rows.style === "BLOCK_LITERAL" && !rows.alias) {
    const region = regionOf(rows);
    return { ...heading, ...reader.read(region, firstIndent(region.text) - firstIndent(value)) };
  }

  // Without a `|`, YAML joins the lines with spaces, which would silently make one long row.
  if (!rows.alias && rows.source.text.slice(rows.start, rows.end).includes("\n")) {
    throw rows.source.error(rows.start, 'the rows must stand below "rows: |". Add the "|"');
  }
  return { ...heading, ...reader.read({ text: value, offset: rows.start, exact: false }) };
}

function firstIndent(text: string): number {
  const first = Math.max(0, text.search(/[^ \t\n]/));
  return first - (text.lastIndexOf("\n", first) + 1);
}

function assemble(source: Source, written: readonly WrittenLayer[], symbols: readonly string[]): MapDocument {
  const size = sizeOfRows(written);
  if (size.width === 0)
    throw source.error(0, "the map has no rows. Write a symbol for each cell, or a dot for an empty one");
  if (size.width * size.height * written.length > LIMITS.assetCells) {
    throw source.error(
      0,
      `the map is too large: its layers come to more than ${LIMITS.assetCells} cells. Use fewer layers`,
    );
  }

  const layers = written.map((layer) => ({
    ...settingsOf(layer),
    grid: gridOfRows(layer, size),
  }));
  return { kind: "map", ...size, symbols, layers, objects: [] };
}

function overwrite(
  previous: { source: Source; document: MapDocument; layers: readonly WrittenRows[]; legend: Legend },
  next: MapDocument,
): string | undefined {
  const { source, document, layers, legend } = previous;
  if (!sameData(outlineOf(document), outlineOf(next))) return undefined;

  const before = spellingsOf(document.symbols, legend);
  const spellings = spellingsOf(next.symbols, legend);
  const edits = layers.flatMap((rows, index) =>
    overwriteRows(rows, before, { grid: next.layers[index].grid, spellings }),
  );
  return applyEdits(source.text, edits);
}

/** Everything but the cells. */
function outlineOf({ width, height, layers, objects }: MapDocument): unknown {
  return { width, height, objects, layers: layers.map(settingsOf) };
}

/** The order of the symbols, and any that no cell uses, are not kept in a file. */
function same(first: MapDocument, second: MapDocument): boolean {
  if (!sameData(outlineOf(first), outlineOf(second))) return false;

  const values = new Map(first.symbols.map((symbol, value) => [symbol, value]));
  const translation = Int32Array.from(second.symbols, (symbol) => values.get(symbol) ?? -1);
  return first.layers.every(({ grid }, index) => sameCells(grid, second.layers[index].grid, translation));
}

function sameCells(first: Grid, second: Grid, translation: Int32Array): boolean {
  for (let index = 0; index < first.cells.length; index++) {
    if (first.cells[index] !== translation[second.cells[index]]) return false;
  }
  return true;
}

function isPlain(map: MapDocument): boolean {
  const oneLayer = sameData(map.layers.map(settingsOf), [{ name: DEFAULT_LAYER_NAME, visible: true }]);
  return oneLayer && map.objects.length === 0 && legendFor(map).size === 0;
}

function print(map: MapDocument): string {
  if (isPlain(map)) return `${printRows(map.layers[0].grid, map.symbols).join("\n")}\n`;
  return printYaml(extendedYaml(map, legendFor(map)));
}

function extendedYaml(map: MapDocument, legend: Legend): YAMLMap {
  const spellings = spellingsOf(map.symbols, legend);
  const layers = map.layers.map((layer) =>
    mapping({ ...settingsYaml(layer), rows: block(printRows(layer.grid, spellings)) }),
  );

  return mapping({
    format: FORMAT_VERSION,
    legend: legend.size > 0 ? namedValues([...legend]) : undefined,
    layers: list(layers),
    objects: map.objects.length > 0 ? list(map.objects.map(objectYaml)) : undefined,
  });
}
