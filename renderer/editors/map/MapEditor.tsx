import "./map-editor.css";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import type { MapDocument } from "../../../engine/formats/document/documents";
import { CommandButton } from "../../base/commands/CommandButton";
import { getDocument, useDocuments } from "../../model/documents/store";
import { useGame } from "../../model/game/game";
import { DrawingEditor } from "../../parts/drawing/DrawingEditor";
import { desks } from "../../parts/drawing/paper";
import { cellAt } from "../../parts/grids/grids";
import { GameOnMap } from "../../parts/levels/GameOnMap";
import { LevelButtons } from "../../parts/levels/LevelButtons";
import { useShownMap } from "../../parts/levels/shown-map";
import { useTileSet } from "../../parts/pictures/tile-set";
import { LayerSection } from "./LayerSection";
import { Minimap } from "./Minimap";
import { mapCommands, OVERLAY_COMMANDS } from "./map-commands";
import { changedRows } from "./map-edits";
import { MapPainter } from "./map-painter";
import { colorsOf, type MapSession, mapPaper, mapSession, mapViews, useMapOverlays } from "./map-session";
import { ObjectSection } from "./ObjectSection";
import { objectCommands } from "./object-commands";
import { paintObjects } from "./object-painter";
import { beginObjectTool } from "./object-tool";
import { describeSymbol } from "./placed-tiles";
import { TilePalette } from "./TilePalette";

function OpenMap({ path, map }: { path: string; map: MapDocument }): ReactNode {
  const view = mapViews.use(path);
  const tiles = useTileSet();
  const { tileSize } = useGame((game) => game.settings);
  const placesObjects = desks.use(path).tool === "objects";
  const [painter] = useState(() => new MapPainter());
  useGame((game) => colorsOf(view, game));
  useMapOverlays();
  const shownMap = useShownMap(path, map);

  const session = useMemo(
    () => mapSession(path, map, view, tiles, tileSize),
    [path, map, view, tiles, tileSize],
  );
  const { layer } = session;
  useEffect(() => mapViews.set(path, { layer }), [path, layer]);

  function live(): MapSession {
    const shown = getDocument(path)?.asset;
    return shown?.kind === "map" ? mapSession(path, shown, mapViews.get(path), tiles, tileSize) : session;
  }

  return (
    <DrawingEditor
      paper={mapPaper(session)}
      label="Map canvas"
      subject={{ width: map.width, height: map.height, cellPixels: tileSize }}
      menu={{ label: "Map", commands: mapCommands(session) }}
      commands={placesObjects ? objectCommands(session) : []}
      changedCells={changedRows}
      paint={(scene) => painter.paint(scene, live())}
      paintOver={(scene) => {
        painter.paintOverlays(scene, live());
        paintObjects(scene, live(), placesObjects);
      }}
      paintStamp={(scene, stamp, place) => painter.paintStamp(scene, session, stamp, place)}
      begin={(press) => beginObjectTool(session, press)}
      describe={({ x, y }) => describeSymbol(map.symbols[cellAt(map.layers[layer].grid, x, y)])}
      toggles={OVERLAY_COMMANDS.map((command) => <CommandButton key={command.id} command={command} />)}
      overlay={<GameOnMap map={shownMap} />}
      sidebar={
        <>
          <LevelButtons map={shownMap} />
          {placesObjects ? <ObjectSection session={session} /> : <TilePalette session={session} />}
          <LayerSection session={session} />
          <Minimap session={session} painter={painter} />
        </>
      }
    />
  );
}

/** Only the canvas follows a gesture. Rendering the rest at each move would drop frames on a vast map. */
export default function MapEditor({ path }: { path: string }): ReactNode {
  const map = useDocuments(({ documents }) => documents.get(path)?.settled);
  useDocuments(({ documents }) => documents.get(path)?.history);
  return map?.kind === "map" && <OpenMap path={path} map={map} />;
}
