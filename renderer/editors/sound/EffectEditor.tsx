import { Dices, Play, Sparkles } from "lucide-react";
import { type ReactNode, useDeferredValue, useMemo } from "react";
import { Block } from "../../../engine/audio/mixer/block";
import { ScoreSource } from "../../../engine/audio/mixer/score-source";
import { SAMPLE_RATE, TICK_FRAMES } from "../../../engine/audio/rate";
import type { Score } from "../../../engine/audio/sound-data";
import { EFFECT_RANGES, type EffectDocument } from "../../../engine/formats/sound/documents";
import { effectScore } from "../../../engine/formats/sound/effect";
import { CommandButton } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { undoCommands } from "../../model/changes/undo-commands";
import { cancelEdit, finishEdit, showEdit } from "../../model/documents/editing";
import { getDocument } from "../../model/documents/store";
import { useAudition } from "../../parts/audio/audition";
import { InstrumentControls, SECONDS } from "../../parts/audio/InstrumentControls";
import { exportWav } from "../../parts/audio/sound-commands";
import { Waveform } from "../../parts/audio/Waveform";
import { Section } from "../../parts/sidebar/Section";
import { commit, editOf, Slider, type SliderEdit } from "../../parts/sliders/Slider";
import { TextCommandButton } from "../../parts/sliders/TextCommandButton";
import { mutated, PRESET_NAMES, presetEffect, randomEffect } from "./effect-presets";

const PITCH = { least: 30, most: 4000, curve: 3, decimals: 0, unit: "Hz" };
const VOLUME = { least: 0, most: 4, curve: 2, decimals: 2 };

function samplesOf(score: Score): Float32Array {
  const samples = new Float32Array(Math.ceil(score.duration * SAMPLE_RATE));
  const [source, block] = [new ScoreSource(score, 0), new Block()];
  for (let filled = 0; filled < samples.length; filled += TICK_FRAMES) {
    source.render(block, 1, undefined);
    samples.set(block.left.subarray(0, samples.length - filled), filled);
  }
  return samples;
}

export function EffectEditor({ path, effect }: { path: string; effect: EffectDocument }): ReactNode {
  const audition = useAudition();
  const score = useMemo(() => effectScore(effect), [effect]);
  const drawn = useDeferredValue(score);
  const channels = useMemo(() => [samplesOf(drawn)], [drawn]);

  const edit: SliderEdit<EffectDocument> = {
    show: (next) => showEdit(path, next),
    cancel: () => cancelEdit(path),
    finish(label) {
      const { asset, settled } = getDocument(path) ?? {};
      finishEdit(path, label);
      if (asset !== settled && asset?.kind === "sound" && asset.form === "effect")
        audition.play(effectScore(asset));
    },
  };

  const play: Command = {
    id: "sound.play",
    title: "Play the effect",
    icon: Play,
    keys: ["Space"],
    run: () => audition.play(score),
  };
  const makers: Command[] = [
    {
      id: "sound.randomise",
      title: "Randomise",
      icon: Dices,
      keys: ["R"],
      run: () => commit(edit, "Randomise", randomEffect()),
    },
    {
      id: "sound.mutate",
      title: "Mutate",
      icon: Sparkles,
      keys: ["M"],
      run: () => commit(edit, "Mutate", mutated(effect)),
    },
  ];
  const presets = PRESET_NAMES.map((name, index) => ({
    name,
    id: `sound.preset.${name}`,
    title: `New ${name.toLowerCase()} sound`,
    keys: [String(index + 1)],
    run: () => commit(edit, `Use ${name.toLowerCase()} preset`, presetEffect(name)),
  }));
  const others = [exportWav(path, score), ...undoCommands(path)];
  useCommands([play, ...makers, ...presets, ...others]);

  const button = (command: Command, text: string, look?: "primary" | "quiet"): ReactNode => (
    <TextCommandButton key={command.id} {...{ command, text, look }} />
  );

  return (
    <div className="sound-editor">
      <div className="bar tool-options">
        {button(play, "Play", "primary")}
        <span className="bar-divider" />
        {makers.map((command) => button(command, command.title, "quiet"))}
        <span className="spacer" />
        {others.map((command) => (
          <CommandButton key={command.id} command={command} />
        ))}
      </div>
      <div className="effect-body">
        <fieldset className="effect-presets" aria-label="Presets">
          {presets.map((preset) => button(preset, preset.name))}
        </fieldset>
        <div className="effect-waveform">
          <Waveform
            channels={channels}
            range={Math.max(0.5, effect.volume / 2)}
            playhead={audition.isPlaying ? audition.position / score.duration : undefined}
          />
          <span className="soft">{score.duration.toFixed(2)} s</span>
        </div>
        <div className="effect-controls">
          <Section title="Note">
            <Slider
              label="Pitch"
              value={effect.pitch}
              scale={PITCH}
              bounds={EFFECT_RANGES.pitch}
              edit={editOf(edit, effect, "pitch")}
            />
            <Slider
              label="Length"
              value={effect.length}
              scale={SECONDS}
              bounds={EFFECT_RANGES.length}
              edit={editOf(edit, effect, "length")}
            />
            <Slider
              label="Volume"
              value={effect.volume}
              scale={VOLUME}
              edit={editOf(edit, effect, "volume")}
            />
          </Section>
          <InstrumentControls instrument={effect.instrument} edit={editOf(edit, effect, "instrument")} />
        </div>
      </div>
    </div>
  );
}
