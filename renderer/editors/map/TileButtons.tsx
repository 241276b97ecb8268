import { type PointerEvent, type ReactNode, useMemo, useRef } from "react";
import { focusByArrows } from "../../base/ui/arrow-focus";
import { boxBetween, type Point } from "../../parts/grids/grids";
import { MARKER_COLOR } from "../../parts/pictures/asset-image";
import { hexOf } from "../../parts/pictures/colors";
import { type MapSession, stampOf, takeBrush } from "./map-session";
import { heldSymbols, takeBlock, toggleHeld } from "./palette-choices";
import { StampPicture } from "./StampPicture";

const COLUMNS = 4;

function Face({ session, symbol }: { session: MapSession; symbol: string }): ReactNode {
  const stamp = useMemo(() => stampOf([[symbol]]), [symbol]);
  return <StampPicture session={session} stamp={stamp} fit={32} />;
}

interface TileButtonsProps {
  session: MapSession;
  label: string;
  symbols: readonly string[];
  /** What their tags leave out of each symbol's start. */
  prefix?: string;
  onOpen(symbol: string): void;
}

/** Tiles, terrains and markers, a button each. Dragging across several takes them as one stamp. */
export function TileButtons({ session, label, symbols, prefix = "", onOpen }: TileButtonsProps): ReactNode {
  const { path, tiles, brush } = session;
  const dragStart = useRef<number>(undefined);
  const held = heldSymbols(brush);

  function extend(event: PointerEvent, index: number): void {
    if (event.buttons !== 1) dragStart.current = undefined;
    if (dragStart.current === undefined) return;

    const place = (at: number): Point => ({ x: at % COLUMNS, y: Math.floor(at / COLUMNS) });
    takeBlock(session, symbols, COLUMNS, boxBetween(place(dragStart.current), place(index)));
  }

  return (
    <div role="toolbar" aria-label={label} className="thumbs tile-palette" onKeyDown={focusByArrows}>
      {symbols.map((symbol, index) => {
        const isTile = tiles.has(symbol);
        return (
          <button
            key={symbol}
            type="button"
            className="thumb checkered"
            title={isTile ? `${symbol}. Double-click to edit it` : "A marker. Double-click to give it a tile"}
            aria-label={`${isTile ? "Tile" : "Marker"} ${symbol}`}
            aria-pressed={held.has(symbol)}
            onPointerDown={() => {
              dragStart.current = index;
            }}
            onPointerEnter={(event) => extend(event, index)}
            onClick={({ ctrlKey, metaKey }) =>
              ctrlKey || metaKey ? toggleHeld(session, symbol) : takeBrush(path, stampOf([[symbol]]))
            }
            onDoubleClick={() => onOpen(symbol)}
          >
            {isTile ? (
              <>
                <Face session={session} symbol={symbol} />
                <span className="thumb-tag">{symbol.slice(prefix.length)}</span>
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
  );
}
