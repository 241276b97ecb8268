// `playNote` plays one note of the synthesizer, and `playNotes` several at once.
import { clamp, defineCart, Rect } from "tortuga";

/** For the picture: the height of each wave, as its phase goes from 0 to 1. */
const SHAPES = {
  sine: (phase: number) => Math.sin(phase * 2 * Math.PI),
  triangle: (phase: number) => 1 - Math.abs(phase - 0.5) * 4,
  square: (phase: number) => (phase < 0.5 ? 1 : -1),
  saw: (phase: number) => phase * 2 - 1,
};
const WAVES = ["sine", "triangle", "square", "saw"] as const;

/** White keys stand side by side, and a black one lies across the gap before the next. */
function layOutKeys(names: string[]): { name: string; isBlack: boolean; area: Rect }[] {
  let x = 3;
  return names.map((name) => {
    const isBlack = name.includes("#");
    const area = isBlack ? new Rect(x - 7, 132, 13, 52) : new Rect(x, 132, 20, 86);
    if (!isBlack) x += 21;
    return { name, isBlack, area };
  });
}

export default defineCart((game) => {
  const { screen, input, audio } = game;
  const names = Object.keys(audio.notes);
  const keys = layOutKeys(names.slice(names.indexOf("c4"), names.indexOf("c6") + 1));
  const whiteThenBlack = keys.toSorted((one, other) => Number(one.isBlack) - Number(other.isBlack));
  let chosen = 9;
  let wave = 0;
  let sounding: string[] = [];
  let loudness = 0;

  function playKey(index: number): void {
    chosen = clamp(index, 0, keys.length - 1);
    sounding = [keys[chosen].name];
    loudness = 1;
    audio.playNote(keys[chosen].name, 0.25, { wave: WAVES[wave], release: 0.3 });
  }

  /** A major chord is a note, and those four and seven semitones above it. */
  function playChord(): void {
    sounding = [0, 4, 7].map((semitones) => names[names.indexOf(keys[chosen].name) + semitones]);
    loudness = 1;
    audio.playNotes(sounding, 0.4, { wave: WAVES[wave], release: 0.3, volume: 0.6 });
  }

  function drawWave(): void {
    const hertz = audio.frequency(keys[chosen].name);
    const points = Array.from({ length: 320 }, (_, x) => {
      const phase = ((x + game.tick) * hertz) / 32000;
      return { x, y: 82 - SHAPES[WAVES[wave]](phase % 1) * (6 + loudness * 28) };
    });
    screen.polyline(points, 11, { width: 2 });
    screen.print(keys[chosen].name.toUpperCase(), 8, 6, 10, { scale: 3 });
    screen.print(`${hertz.toFixed(1)} Hz\n${WAVES[wave]}`, 312, 10, 7, { align: "right" });
  }

  return {
    update() {
      loudness = Math.max(loudness - 0.025, 0);
      if (input.justPressed("up")) wave = (wave + 1) % WAVES.length;
      if (input.justPressed("down")) wave = (wave + WAVES.length - 1) % WAVES.length;

      if (input.justPressed("left")) playKey(chosen - 1);
      if (input.justPressed("right")) playKey(chosen + 1);
      if (input.justPressed("primary")) playKey(chosen);
      if (input.justPressed("secondary")) playChord();

      const pointed = whiteThenBlack.findLast(({ area }) => area.contains(input.mouse));
      if (pointed && input.mouse.justPressed("left")) playKey(keys.indexOf(pointed));
    },

    render() {
      screen.clear(2);
      drawWave();

      screen.fillRect(0, 128, screen.width, 112, 0);
      for (const { name, isBlack, area } of whiteThenBlack) {
        area.fill(screen, isBlack ? 0 : 7);
        if (loudness > 0 && sounding.includes(name)) area.fill(screen, 9);
        if (name === keys[chosen].name) screen.fillCircle(area.center.x, area.bottom - 9, 3, 8);
      }
      screen.print("Click or ← →: play    Z: again    X: chord    ↑ ↓: wave", 8, 227, 6);
    },
  };
});
