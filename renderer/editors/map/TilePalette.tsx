import { AtSign, PanelRightOpen, Plus, ZoomIn, ZoomOut } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import { splitPlaced } from "../../../engine/base/placed-symbol";
import { EMPTY_SYMBOL, isSymbol } from "../../../engine/formats/map/symbols";
import { IconButton } from "../../base/ui/Button";
import { Select } from "../../base/ui/Field";
import { askText } from "../../base/ui/questions";
import { reportFailure } from "../../base/ui/toasts";
import { useProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";
import { newAsset } from "../../parts/assets/NewAssetDialog";
import { type Sheet, useSheets } from "../../parts/pictures/sheets";
import { useSingleTiles } from "../../parts/pictures/tile-set";
import { Section } from "../../parts/sidebar/Section";
import { tilesetViews } from "../tileset/tileset-session";
import { BrushSection } from "./BrushSection";
import { type MapSession, mapViews, stampOf, takeBrush } from "./map-session";
import { heldSymbols } from "./palette-choices";
import { SheetPalette } from "./SheetPalette";
import { TileButtons } from "./TileButtons";

/** The `source` that is no tileset's name. */
const SINGLES = "";
const SCALES = [1 / 8, 1 / 4, 1 / 2, 1, 2, 3, 4, 6, 8];
/** In CSS pixels. */
const TILE_SIDES = { least: 4, usual: 16, most: 128 };

/** How sheets are shown, in every map. `sides` has a tile's side, by tileset. */
const useSheetLook = create(() => ({ isWide: false, sides: new Map<string, number>() }));

async function editTile(symbol: string): Promise<void> {
  const listed = useProject.getState().assets.find(({ kind, name }) => kind === "tile" && name === symbol);
  if (listed) openFile(listed.path);
  else await newAsset({ kind: "tile", symbol });
}

function editSheetTile(sheet: Sheet, symbol: string): void {
  const listed = useProject
    .getState()
    .assets.find(({ kind, name }) => kind === "tileset" && name === sheet.name);
  if (!listed) return;

  const index = Math.max(0, sheet.symbols.indexOf(symbol));
  const cell = { x: index % sheet.columns, y: Math.floor(index / sheet.columns) };
  tilesetViews.set(listed.path, {
    draws: false,
    chosen: [symbol.slice(sheet.name.length + 1)],
    from: cell,
    to: cell,
  });
  openFile(listed.path);
}

async function addMarker({ path, markers }: MapSession): Promise<void> {
  const symbol = await askText({
    title: "New marker",
    label: "A symbol with no tile, for your cart to find",
    initial: "@",
    confirm: "Add",
    complain: (text) =>
      isSymbol(text) && text !== EMPTY_SYMBOL ? undefined : "A symbol is one character, and not a dot.",
  });
  if (!symbol) return;

  mapViews.set(path, { markers: [...markers, symbol], source: SINGLES });
  takeBrush(path, stampOf([[symbol]]));
}

function SingleTiles({ session }: { session: MapSession }): ReactNode {
  const { map, tiles, markers, brush } = session;
  const singles = useSingleTiles();
  const others = [...map.symbols.map((name) => splitPlaced(name).symbol), ...markers, ...heldSymbols(brush)];
  const unknown = others.filter((symbol) => symbol !== EMPTY_SYMBOL && !tiles.has(symbol));

  return (
    <>
      <TileButtons
        session={session}
        label="Tiles"
        symbols={[...new Set([...singles.keys(), ...unknown])]}
        onOpen={(symbol) => editTile(symbol).catch(reportFailure)}
      />
      {tiles.size === 0 && <p className="soft">The game has no tiles yet: make one with +.</p>}
    </>
  );
}

function SheetTiles({ session, sheet }: { session: MapSession; sheet: Sheet }): ReactNode {
  const { isWide, sides } = useSheetLook();
  const choices = SCALES.map((scale) => Math.round(scale * sheet.size)).filter(
    (side) => side >= TILE_SIDES.least && side <= TILE_SIDES.most,
  );
  const side = sides.get(sheet.name) ?? choices.find((each) => each >= TILE_SIDES.usual) ?? TILE_SIDES.usual;
  const [smaller, larger] = [choices.findLast((each) => each < side), choices.find((each) => each > side)];
  const open = (symbol: string): void => editSheetTile(sheet, symbol);

  function zoom(direction: 1 | -1): void {
    useSheetLook.setState({
      sides: new Map(sides).set(sheet.name, (direction > 0 ? larger : smaller) ?? side),
    });
  }

  return (
    <>
      <SheetPalette
        key={sheet.name}
        session={session}
        sheet={sheet}
        side={side}
        onZoom={zoom}
        onOpen={open}
      />
      <div className="sheet-palette-bar" data-wide={isWide}>
        <span className="soft spacer">
          {sheet.columns} × {sheet.rows}
        </span>
        <IconButton small icon={ZoomOut} label="Smaller tiles" disabled={!smaller} onClick={() => zoom(-1)} />
        <IconButton small icon={ZoomIn} label="Larger tiles" disabled={!larger} onClick={() => zoom(1)} />
        <IconButton
          small
          icon={PanelRightOpen}
          label="Widen the sheet"
          pressed={isWide}
          onClick={() => useSheetLook.setState({ isWide: !isWide })}
        />
      </div>
      {sheet.terrains.length > 0 && (
        <TileButtons
          session={session}
          label="Terrains"
          symbols={sheet.terrains}
          prefix={`${sheet.name}:`}
          onOpen={open}
        />
      )}
    </>
  );
}

/** The tiles and markers to paint with: the single ones, or a tileset's. */
export function TilePalette({ session }: { session: MapSession }): ReactNode {
  const { path, brush, source } = session;
  const sheets = useSheets();
  const [first] = heldSymbols(brush);
  const sheet = sheets.find(({ name, tiles }) => (source === undefined ? tiles.has(first) : name === source));

  return (
    <Section
      title="Tiles"
      actions={
        <>
          <IconButton small icon={AtSign} label="New marker…" onClick={() => addMarker(session)} />
          <IconButton
            small
            icon={Plus}
            label="New tile…"
            onClick={() => newAsset({ kind: "tile" }).catch(reportFailure)}
          />
        </>
      }
    >
      {sheets.length > 0 && (
        <Select
          aria-label="Tileset"
          value={sheet?.name ?? SINGLES}
          options={[
            ...sheets.map(({ name }) => ({ value: name, label: name })),
            { value: SINGLES, label: "Single tiles and markers" },
          ]}
          onChange={(value) => mapViews.set(path, { source: value })}
        />
      )}
      {sheet ? <SheetTiles session={session} sheet={sheet} /> : <SingleTiles session={session} />}
      <BrushSection session={session} />
    </Section>
  );
}
