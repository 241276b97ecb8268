// `playSequence` plays steps one after another. Here each column of the grid is a step.
import { clamp, defineCart, Rect, type SoundPlayer } from "tortuga";

const CELL = 18;
const STEPS = 16;

// A five-note scale, so that whatever is drawn sounds well.
const ROWS = [
  { note: "a5", color: 14, tune: "..........x....." },
  { note: "g5", color: 8, tune: "....x....x.x...." },
  { note: "e5", color: 9, tune: "...x.x..x...x..." },
  { note: "d5", color: 10, tune: "..x...x......x.." },
  { note: "c5", color: 11, tune: "x.............x." },
  { note: "a4", color: 3, tune: "................" },
  { note: "g4", color: 12, tune: "..x.......x....." },
  { note: "e4", color: 13, tune: "......x.......x." },
  { note: "c4", color: 6, tune: "x...x.......x..." },
  { note: "a3", color: 15, tune: "........x......." },
];

export default defineCart((game) => {
  const { screen, input, audio } = game;
  const cells = ROWS.flatMap(({ note, color, tune }, row) =>
    [...tune].map((mark, step) => {
      const area = new Rect(26 + step * CELL, 34 + row * CELL, CELL - 2, CELL - 2);
      return { note, color, step, area, isOn: mark === "x" };
    }),
  );
  let tempo = 120; // Beats a minute, with two steps to a beat.
  let player: SoundPlayer | undefined;

  /** How many steps have gone by. The player's position follows the ticks, so the picture keeps time. */
  function progress(): number {
    return ((player?.position ?? 0) * tempo) / 30;
  }

  /** A step is a list of notes: several make a chord, and none a rest. */
  function playFrom(start: number): void {
    const seconds = 30 / tempo;
    const steps = Array.from({ length: STEPS }, (_, step) =>
      cells.filter((cell) => cell.isOn && cell.step === step).map((cell) => cell.note),
    );
    const voice = { wave: "triangle", decay: 0.2, sustain: 0.3 } as const;

    player?.stop();
    player = audio.playSequence(steps, seconds, { ...voice, loop: true, position: start * seconds });
  }

  /** Applies this tick's edits, and tells whether there were any. */
  function edit(): boolean {
    const clicked = input.mouse.justPressed("left") && cells.find(({ area }) => area.contains(input.mouse));
    if (clicked) clicked.isOn = !clicked.isOn;

    const clears = input.justPressed("secondary");
    if (clears) for (const cell of cells) cell.isOn = false;

    const faster = Number(input.justPressed("up")) - Number(input.justPressed("down"));
    tempo = clamp(tempo + faster * 10, 60, 240);
    return Boolean(clicked) || clears || faster !== 0;
  }

  playFrom(0);

  return {
    update() {
      // A sequence is fixed once it starts, so an edit plays a new one from the same place.
      const place = progress();
      if (edit() && player?.playing) playFrom(place);

      if (input.justPressed("primary")) {
        if (player?.playing) player.stop();
        else playFrom(0);
      }
    },

    render() {
      const now = player?.playing ? Math.floor(progress()) : undefined;
      screen.clear(0);
      screen.print(`${tempo} beats a minute`, 26, 6, 7, { scale: 2 });
      for (const [row, { note, color }] of ROWS.entries())
        screen.print(note.toUpperCase(), 8, 37 + row * CELL, color);

      for (const { area, color, step, isOn } of cells) {
        const [on, off] = step === now ? [7, 5] : [color, 2];
        screen.fillRoundedRect(area.x, area.y, area.width, area.height, 3, isOn ? on : off);
        if (!isOn && step % 4 === 0) screen.fillRect(area.x + 7, area.y + 7, 2, 2, 13);
      }
      screen.print("Click: note    Z: stop, play    X: clear    ↑ ↓: tempo", 8, 227, 6);
    },
  };
});
