import type { ReactNode } from "react";
import {
  ARPEGGIO_RANGE,
  INSTRUMENT_RANGES,
  type Instrument,
  type InstrumentNumber,
  WAVES,
  type Wave,
} from "../../../engine/audio/instrument";
import { MOST_ARPEGGIO_STEPS } from "../../../engine/formats/sound/instrument-yaml";
import { DraftInput } from "../../base/ui/DraftInput";
import { Checkbox } from "../../base/ui/Field";
import { Tooltip } from "../../base/ui/Tooltip";
import { Section } from "../sidebar/Section";
import { commit, editOf, Slider, type SliderEdit, type SliderScale } from "../sliders/Slider";

export const SECONDS: SliderScale = { least: 0, most: 2, curve: 2, decimals: 3, unit: "s" };

const SLIDERS: Record<InstrumentNumber, [label: string, scale: SliderScale]> = {
  duty: ["Pulse width", { least: 0.02, most: 0.98, decimals: 2 }],
  attack: ["Attack", SECONDS],
  decay: ["Decay", SECONDS],
  sustain: ["Sustain", { least: 0, most: 1, decimals: 2 }],
  release: ["Release", SECONDS],
  slide: ["Slide", { least: -400, most: 400, curve: 2, decimals: 0, unit: "st/s" }],
  vibrato: ["Vibrato", { least: 0, most: 12, curve: 2, decimals: 2, unit: "st" }],
  vibratoRate: ["Vibrato rate", { least: 0, most: 40, curve: 2, decimals: 1, unit: "Hz" }],
  arpeggioRate: ["Step rate", { least: 1, most: 60, curve: 2, decimals: 1, unit: "Hz" }],
};

const WAVE_PATHS: Record<Wave, string> = {
  sine: "M1 8 C4 -1 7 -1 10 8 S16 17 19 8",
  triangle: "M1 8 5.5 2 14.5 14 19 8",
  square: "M1 8V2h9v12h9V8",
  pulse: "M1 14h3V2h4v12h11",
  saw: "M1 14 10 2v12l9-12v12",
  noise: "M1 9l2-6 2 10 2-7 2 4 2-8 2 12 2-8 2 5 2-3",
};

function stepsOf(text: string): number[] {
  return text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((step) => Number(step) + 0);
}

function arpeggioComplaint(text: string): string | undefined {
  const steps = stepsOf(text);
  const [, least, most] = ARPEGGIO_RANGE;
  if (steps.length > MOST_ARPEGGIO_STEPS) return `An arpeggio has at most ${MOST_ARPEGGIO_STEPS} steps.`;
  return steps.every((step) => step >= least && step <= most)
    ? undefined
    : `Type numbers from ${least} to ${most}, with spaces between them.`;
}

interface InstrumentControlsProps {
  instrument: Instrument;
  edit: SliderEdit<Instrument>;
}

export function InstrumentControls({ instrument, edit }: InstrumentControlsProps): ReactNode {
  function slider(name: InstrumentNumber): ReactNode {
    const [label, scale] = SLIDERS[name];
    return (
      <Slider
        label={label}
        value={instrument[name]}
        scale={scale}
        bounds={INSTRUMENT_RANGES[name] as [number, number, number]}
        edit={editOf(edit, instrument, name)}
      />
    );
  }

  return (
    <>
      <Section title="Wave">
        <div className="waves">
          {WAVES.map((wave) => (
            <Tooltip key={wave} label={wave}>
              <button
                type="button"
                className="icon-button"
                aria-label={`${wave} wave`}
                aria-pressed={wave === instrument.wave}
                onClick={() => commit(edit, "Change wave", { ...instrument, wave })}
              >
                <svg aria-hidden="true" viewBox="0 0 20 16">
                  <path d={WAVE_PATHS[wave]} />
                </svg>
              </button>
            </Tooltip>
          ))}
        </div>
        {instrument.wave === "pulse" && slider("duty")}
      </Section>
      <Section title="Envelope">
        {slider("attack")}
        {slider("decay")}
        {slider("sustain")}
        {slider("release")}
      </Section>
      <Section title="Pitch movement">
        {slider("slide")}
        {slider("vibrato")}
        {slider("vibratoRate")}
      </Section>
      <Section title="Arpeggio">
        <DraftInput
          aria-label="Arpeggio steps"
          placeholder="Semitones, such as 0 4 7"
          value={instrument.arpeggio.join(" ")}
          complain={arpeggioComplaint}
          onCommit={(text) => commit(edit, "Change arpeggio", { ...instrument, arpeggio: stepsOf(text) })}
        />
        {instrument.arpeggio.length > 0 && (
          <>
            {slider("arpeggioRate")}
            <Checkbox
              label="Start over after the last step"
              checked={instrument.arpeggioRepeats}
              onChange={(arpeggioRepeats) =>
                commit(edit, "Change arpeggio", { ...instrument, arpeggioRepeats })
              }
            />
          </>
        )}
      </Section>
    </>
  );
}
