import { Lock, LockOpen } from "lucide-react";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { LARGEST_PARALLAX, type LayerSettings } from "../../../engine/formats/map/layer-settings";
import { useCommands } from "../../base/commands/registry";
import { IconButton } from "../../base/ui/Button";
import { cancelEdit, finishEdit, showEdit } from "../../model/documents/editing";
import { same } from "../../model/documents/patch";
import { getDocument, useDocuments } from "../../model/documents/store";
import { LayerList } from "../../parts/drawing/LayerList";
import { Slider, type SliderEdit } from "../../parts/sliders/Slider";
import { withLayerSettings, withLayers } from "./map-edits";
import { editMap, type MapSession, mapViews } from "./map-session";

const PERCENT = { least: 0, most: 100, decimals: 0, unit: "%" };
const FACTOR = { least: 0, most: 2, decimals: 2, unit: "×" };
const FACTOR_BOUNDS = [1, -LARGEST_PARALLAX, LARGEST_PARALLAX] as const;

/** The current layer's opacity and parallax. The map and the game follow a slider as it is dragged. */
function LayerSliders({ session: { path, layer } }: { session: MapSession }): ReactNode {
  const [opacity = 1, x = 1, y = 1] = useDocuments(
    useShallow(({ documents }) => {
      const map = documents.get(path)?.asset;
      const shown = map?.kind === "map" ? map.layers[layer] : undefined;
      return [shown?.opacity, shown?.parallax?.x, shown?.parallax?.y];
    }),
  );

  function editOf(change: (value: number) => Partial<LayerSettings>): SliderEdit<number> {
    const reveal = (): void => mapViews.set(path, { layer });
    return {
      show(value) {
        const map = getDocument(path)?.settled;
        if (map?.kind !== "map") return;

        const next = withLayerSettings(map, layer, change(value));
        showEdit(path, same(next, map) ? map : next);
      },
      finish(label) {
        const document = getDocument(path);
        if (document?.asset !== document?.settled) finishEdit(path, label, { undo: reveal, redo: reveal });
      },
      cancel: () => cancelEdit(path),
    };
  }

  return (
    <div className="layer-sliders">
      <Slider
        label="Opacity"
        value={opacity * 100}
        scale={PERCENT}
        edit={editOf((percent) => ({ opacity: Number((percent / 100).toFixed(4)) }))}
      />
      <Slider
        label="Parallax x"
        value={x}
        scale={FACTOR}
        bounds={FACTOR_BOUNDS}
        edit={editOf((value) => ({ parallax: { x: value, y } }))}
      />
      <Slider
        label="Parallax y"
        value={y}
        scale={FACTOR}
        bounds={FACTOR_BOUNDS}
        edit={editOf((value) => ({ parallax: { x, y: value } }))}
      />
    </div>
  );
}

export function LayerSection({ session }: { session: MapSession }): ReactNode {
  const { path, map, layer } = session;

  function toggleLock(index: number): void {
    const locked = !map.layers[index].locked;
    editMap(session, locked ? "Lock layer" : "Unlock layer", withLayerSettings(map, index, { locked }));
  }

  useCommands([{ id: "layer.lock", title: "Lock or unlock the layer", run: () => toggleLock(layer) }]);

  return (
    <LayerList
      layers={map.layers}
      current={layer}
      onSelect={(index) => mapViews.set(path, { layer: index })}
      onChange={(label, plans, index) => editMap(session, label, withLayers(map, plans), { layer: index })}
      afterName={(index) => {
        const { name, locked } = map.layers[index];
        return (
          <span className={locked ? undefined : "layer-unlocked"}>
            <IconButton
              small
              icon={locked ? Lock : LockOpen}
              label={`${locked ? "Unlock" : "Lock"} ${name}`}
              side="left"
              onClick={() => toggleLock(index)}
            />
          </span>
        );
      }}
    >
      <LayerSliders key={layer} session={session} />
    </LayerList>
  );
}
