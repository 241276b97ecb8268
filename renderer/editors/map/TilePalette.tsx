import { AtSign, Plus } from "lucide-react";
import { type PointerEvent, type ReactNode, useRef } from "react";
import { EMPTY_SYMBOL, isSymbol } from "../../../engine/formats/map/symbols";
import { focusByArrows } from "../../base/ui/arrow-focus";
import { IconButton } from "../../base/ui/Button";
import { askText } from "../../base/ui/questions";
import { reportFailure } from "../../base/ui/toasts";
import { useProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";
import { newAsset } from "../../parts/assets/NewAssetDialog";
import { boxBetween, type Point } from "../../parts/grids/grids";
import { MARKER_COLOR } from "../../parts/pictures/asset-image";
import { hexOf } from "../../parts/pictures/colors";
import { GridPicture } from "../../parts/pictures/Picture";
import { faceOf } from "../../parts/pictures/tile-set";
import { Section } from "../../parts/sidebar/Section";
import { BrushSection } from "./BrushSection";
import { type MapSession, mapViews, stampOf, takeBrush } from "./map-session";

const COLUMNS = 4;

/** The block of the palette between two of its places. */
function blockOf(symbols: readonly string[], from: number, to: number): string[][] {
  const place = (index: number): Point => ({ x: index % COLUMNS, y: Math.floor(index / COLUMNS) });
  const { x, y, width, height } = boxBetween(place(from), place(to));
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => symbols[(y + row) * COLUMNS + x + column] ?? EMPTY_SYMBOL),
  );
}

async function editTile(symbol: string): Promise<void> {
  const listed = useProject.getState().assets.find(({ kind, name }) => kind === "tile" && name === symbol);
  if (listed) openFile(listed.path);
  else await newAsset({ kind: "tile", symbol });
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

  mapViews.set(path, { markers: [...markers, symbol] });
  takeBrush(path, stampOf([[symbol]]));
}

/** The tiles and markers to paint with. Dragging across several takes them as one stamp. */
export function TilePalette({ session }: { session: MapSession }): ReactNode {
  const { path, map, tiles, markers, brush } = session;
  const dragStart = useRef<number>(undefined);
  const held = new Set([...new Set(brush.grid.cells)].map((value) => brush.symbols?.[value] ?? EMPTY_SYMBOL));
  const symbols = [...new Set([...tiles.keys(), ...map.symbols, ...markers, ...held])].filter(
    (symbol) => symbol !== EMPTY_SYMBOL,
  );

  function extend(event: PointerEvent, index: number): void {
    if (event.buttons !== 1) dragStart.current = undefined;
    if (dragStart.current !== undefined) takeBrush(path, stampOf(blockOf(symbols, dragStart.current, index)));
  }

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
      <BrushSection session={session} />
      <div role="toolbar" aria-label="Tiles" className="thumbs tile-palette" onKeyDown={focusByArrows}>
        {symbols.map((symbol, index) => {
          const tile = tiles.get(symbol);
          return (
            <button
              key={symbol}
              type="button"
              className="thumb checkered"
              title={tile ? "Double-click to edit the tile" : "A marker. Double-click to give it a tile"}
              aria-label={`${tile ? "Tile" : "Marker"} ${symbol}`}
              aria-pressed={held.has(symbol)}
              onPointerDown={() => {
                dragStart.current = index;
              }}
              onPointerEnter={(event) => extend(event, index)}
              onClick={() => takeBrush(path, stampOf([[symbol]]))}
              onDoubleClick={() => editTile(symbol).catch(reportFailure)}
            >
              {tile ? (
                <>
                  <GridPicture grid={faceOf(tile)} fit={32} />
                  <span className="thumb-tag">{symbol}</span>
                </>
              ) : (
                <span className="marker" style={{ background: hexOf(MARKER_COLOR) }}>
                  {symbol}
                </span>
              )}
            </button>
          );
        })}
      </div>
      <p className="soft">
        {tiles.size === 0 && "The game has no tiles yet: make one with +. "}
        {brush.grid.cells.length > 1
          ? `A stamp of ${brush.grid.width} × ${brush.grid.height} is in hand.`
          : "Drag across tiles for a stamp. The right button erases."}
      </p>
    </Section>
  );
}
