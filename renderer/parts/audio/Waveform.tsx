import { type ReactNode, useMemo } from "react";

const COLUMNS = 600;

/** An outline from −1 to 1 high: along the tops of the samples, and back along their bottoms. */
function outlineOf(samples: Float32Array): string {
  const [tops, bottoms]: string[][] = [[], []];
  for (let column = 0; column < COLUMNS; column++) {
    const start = Math.floor((column * samples.length) / COLUMNS);
    const end = Math.min(Math.ceil(((column + 1) * samples.length) / COLUMNS) + 1, samples.length);

    let [least, most] = [samples[start] ?? 0, samples[start] ?? 0];
    for (let index = start; index < end; index++) {
      least = Math.min(least, samples[index]);
      most = Math.max(most, samples[index]);
    }
    tops.push(`${column + 0.5},${(-most).toFixed(3)}`);
    bottoms.unshift(`${column + 0.5},${(-least).toFixed(3)}`);
  }
  return [...tops, ...bottoms].join(" ");
}

interface WaveformProps {
  channels: readonly Float32Array[];
  /** The size of a sample that reaches the edge. */
  range?: number;
  /** From 0 to 1. */
  playhead?: number;
}

export function Waveform({ channels, range = 1, playhead }: WaveformProps): ReactNode {
  const outlines = useMemo(() => channels.map(outlineOf), [channels]);
  return (
    <div className="waveform" role="img" aria-label="Waveform">
      {outlines.map((points, channel) => (
        <svg
          key={channel === 0 ? "left" : "right"}
          aria-hidden
          viewBox={`0 ${-range} ${COLUMNS} ${2 * range}`}
          preserveAspectRatio="none"
        >
          <polygon points={points} />
        </svg>
      ))}
      {playhead !== undefined && <div className="playhead" style={{ left: `${playhead * 100}%` }} />}
    </div>
  );
}
