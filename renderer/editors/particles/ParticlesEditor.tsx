import "../../parts/drawing/drawing.css";
import "./particles.css";
import { Dices, Sparkles } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ParticleLayer } from "../../../engine/base/particle-data";
import { PARTICLE_LIMITS, type ParticlesDocument } from "../../../engine/formats/particles/documents";
import { CommandButton } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { Select } from "../../base/ui/Field";
import { undoCommands } from "../../model/changes/undo-commands";
import { cancelEdit, finishEdit, showEdit } from "../../model/documents/editing";
import { useDocuments } from "../../model/documents/store";
import { useAsset } from "../../model/documents/use-asset";
import { useGame } from "../../model/game/game";
import { freeName } from "../../model/project/names";
import { type Layer, LayerList, type LayerPlan } from "../../parts/drawing/LayerList";
import { commit, type SliderEdit } from "../../parts/sliders/Slider";
import { TextCommandButton } from "../../parts/sliders/TextCommandButton";
import { LayerControls } from "./LayerControls";
import { LivePicture } from "./LivePicture";
import { newLayer, PRESET_NAMES, presetEffect, type Setting } from "./presets";
import { mutated, randomEffect } from "./varying";

const PREVIEWS = [
  { value: "burst", label: "As a burst" },
  { value: "emit", label: "As a stream" },
] as const;

/** By path, so that a tab comes back on the layer that it was left on. */
const lastChosen = new Map<string, number>();

function gameSetting(): Setting {
  const { colors, settings } = useGame.getState();
  return { colors, width: settings.width };
}

/** A file need not name its layers, but the list tells them apart by name. */
function listed(layers: readonly ParticleLayer[]): Layer[] {
  const taken = new Set<string>();
  return layers.map((layer, index) => {
    const name = freeName(layer.name || `Layer ${index + 1}`, (each) => !taken.has(each));
    taken.add(name);
    return { name, visible: layer.visible };
  });
}

function EffectEditor({ path, effect }: { path: string; effect: ParticlesDocument }): ReactNode {
  const { layers } = effect;
  const [wanted, setWanted] = useState(lastChosen.get(path) ?? Infinity);
  const [take, setTake] = useState(0);
  const current = Math.min(wanted, layers.length - 1);

  const edit: SliderEdit<ParticlesDocument> = {
    show: (next) => showEdit(path, next),
    cancel: () => cancelEdit(path),
    finish: (label) => finishEdit(path, label),
  };
  const layerEdit: SliderEdit<ParticleLayer> = {
    ...edit,
    show: (layer) => edit.show({ ...effect, layers: layers.with(current, layer) }),
  };

  function choose(layer: number): void {
    lastChosen.set(path, layer);
    setWanted(layer);
  }

  function replace(label: string, next: ParticlesDocument): void {
    commit(edit, label, next);
    setTake(take + 1);
  }

  function arrange(label: string, plans: LayerPlan[], chosen: number): void {
    const arranged = plans.map(({ name, visible, from: [from] }) => ({
      ...(layers[from] ?? newLayer(gameSetting().colors)),
      ...{ name, visible },
    }));
    replace(label, { ...effect, layers: arranged });
    choose(chosen);
  }

  const makers: Command[] = [
    {
      id: "particles.randomise",
      title: "Randomise",
      icon: Dices,
      keys: ["R"],
      run: () => replace("Randomise", randomEffect(gameSetting())),
    },
    {
      id: "particles.mutate",
      title: "Mutate",
      icon: Sparkles,
      keys: ["M"],
      run: () => replace("Mutate", mutated(effect)),
    },
  ];
  const presets = PRESET_NAMES.map((name, index) => ({
    name,
    id: `particles.preset.${name}`,
    title: `Use the ${name.toLowerCase()} preset`,
    keys: [String((index + 1) % 10)],
    run: () => replace(`Use ${name.toLowerCase()} preset`, presetEffect(name, gameSetting())),
  }));
  const history = undoCommands(path);
  useCommands([...makers, ...presets, ...history]);

  return (
    <div className="particles-editor">
      <div className="bar tool-options">
        <Select
          aria-label="How it is shown"
          className="input particle-preview"
          value={effect.preview}
          options={PREVIEWS}
          onChange={(preview) => commit(edit, "Change preview", { ...effect, preview })}
        />
        {makers.map((command) => (
          <TextCommandButton key={command.id} command={command} text={command.title} look="quiet" />
        ))}
        <span className="spacer" />
        {history.map((command) => (
          <CommandButton key={command.id} command={command} />
        ))}
      </div>
      <div className="particles-body">
        <div className="particles-show">
          <fieldset className="particle-presets" aria-label="Presets">
            {presets.map((preset) => (
              <TextCommandButton key={preset.id} command={preset} text={preset.name} />
            ))}
          </fieldset>
          <LivePicture effect={effect} take={take} />
        </div>
        <div className="particles-settings">
          <div className="particles-columns">
            <LayerList
              layers={listed(layers)}
              current={current}
              most={PARTICLE_LIMITS.layers}
              canMerge={false}
              onSelect={choose}
              onChange={arrange}
            />
            <LayerControls key={current} layer={layers[current]} edit={layerEdit} />
          </div>
        </div>
      </div>
    </div>
  );
}

export default function ParticlesEditor({ path }: { path: string }): ReactNode {
  const effect = useAsset(path, "particles");
  useDocuments(({ documents }) => documents.get(path)?.history);
  return effect && <EffectEditor key={path} path={path} effect={effect} />;
}
