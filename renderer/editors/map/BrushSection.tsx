import type { ReactNode } from "react";
import { CommandButton } from "../../base/commands/CommandButton";
import { useCommands } from "../../base/commands/registry";
import { Slider } from "../../parts/sliders/Slider";
import { brushCommands } from "./brush-commands";
import { type MapSession, mapViews } from "./map-session";
import { describeSymbol } from "./placed-tiles";
import { StampPicture } from "./StampPicture";

const PERCENT = { least: 1, most: 100, decimals: 0, unit: "%" };

function describeBrush({ brush: { grid, symbols = [] }, scatters }: MapSession): string {
  if (grid.cells.length === 1) return describeSymbol(symbols[grid.cells[0]]);
  if (scatters) return `One of ${new Set(grid.cells.filter(Boolean)).size} at random`;
  return `A stamp of ${grid.width} × ${grid.height}`;
}

/** What is in hand, with the buttons that flip, turn and scatter it. */
export function BrushSection({ session }: { session: MapSession }): ReactNode {
  const { path, brush, scatters, density = 1 } = session;
  const commands = brushCommands(session);
  useCommands(commands);

  return (
    <div className="map-brush">
      <span className="map-brush-picture checkered">
        <StampPicture session={session} stamp={brush} fit={40} />
      </span>
      <div className="map-brush-buttons">
        {commands.map((command) => (
          <CommandButton key={command.id} small command={command} />
        ))}
      </div>
      <output className="soft ellipsis" aria-label="In hand" title={describeBrush(session)}>
        {describeBrush(session)}
      </output>
      {scatters && (
        <Slider
          label="Density"
          value={density * 100}
          scale={PERCENT}
          edit={{
            show: (percent) => mapViews.set(path, { density: percent / 100 }),
            finish() {},
            cancel() {},
          }}
        />
      )}
    </div>
  );
}
