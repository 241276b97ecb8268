// What dragging on the piano roll does to one channel's notes. It knows nothing of the screen.
import { KEY_COUNT } from "../../../engine/audio/notes";
import { SONG_LIMITS, type SongNote } from "../../../engine/formats/sound/documents";

/** `step` has a fraction, for where in the cell the pointer is. */
export interface RollPoint {
  step: number;
  key: number;
}

export interface Roll {
  notes: readonly SongNote[];
  /** Some of `notes`. */
  chosen: readonly SongNote[];
  steps: number;
}

export interface RollGesture {
  label: string;
  /** The roll as it is with the pointer here. */
  moveTo(point: RollPoint): Roll;
}

/** The part of a note's last step by which it is stretched. */
const HANDLE = 0.4;

function within(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

export function noteAt(notes: readonly SongNote[], { step, key }: RollPoint): SongNote | undefined {
  return notes.findLast((note) => note.key === key && step >= note.step && step < note.step + note.length);
}

export function isOnHandle(note: SongNote, { step }: RollPoint): boolean {
  return step >= note.step + note.length - HANDLE;
}

/** Puts notes in place of the chosen ones. Any other that starts where one of them does gives way. */
export function replacing(roll: Roll, placed: readonly SongNote[]): Roll {
  const isCovered = (note: SongNote): boolean =>
    placed.some(({ step, key }) => step === note.step && key === note.key);
  const others = roll.notes.filter((note) => !roll.chosen.includes(note) && !isCovered(note));
  return { ...roll, notes: [...others, ...placed], chosen: placed };
}

/** Moves the chosen notes together, as far as all of them can go. */
export function shifted(roll: Roll, bySteps: number, byKeys: number): Roll {
  const [steps, keys] = [roll.chosen.map(({ step }) => step), roll.chosen.map(({ key }) => key)];
  const across = within(bySteps, -Math.min(...steps), roll.steps - 1 - Math.max(...steps));
  const up = within(byKeys, -Math.min(...keys), KEY_COUNT - 1 - Math.max(...keys));
  return replacing(
    roll,
    roll.chosen.map((note) => ({ ...note, step: note.step + across, key: note.key + up })),
  );
}

/**
 * Moves the chosen notes as a key does. Each press is a finished edit, so they must not land on a
 * note, which would be lost: they hop on to the next free place, or stay if there is none.
 */
export function nudged(roll: Roll, bySteps: number, byKeys: number): Roll {
  const count = roll.notes.length;
  for (let hops = 1; hops <= Math.max(roll.steps, KEY_COUNT); hops++) {
    const moved = shifted(roll, bySteps * hops, byKeys * hops);
    if (moved.notes.length === count) return moved;
  }
  return roll;
}

/** The notes that sound at a step. */
export function notesAtStep({ notes }: Roll, at: number): SongNote[] {
  return notes.filter(({ step, length }) => step <= at && at < step + length);
}

/** The note after or before the chosen ones, a chord from the bottom up. With none chosen, the nearest that way from the cursor. */
export function neighbouringNote({ notes, chosen }: Roll, cursor: number, by: 1 | -1): SongNote | undefined {
  const isChosen = (note: SongNote): boolean => chosen.includes(note);
  if (chosen.length > 0)
    return notes[(by > 0 ? notes.findLastIndex(isChosen) : notes.findIndex(isChosen)) + by];
  return by > 0 ? notes.find(({ step }) => step >= cursor) : notes.findLast(({ step }) => step <= cursor);
}

export function stretched(roll: Roll, bySteps: number): Roll {
  const lengthOf = ({ step, length }: SongNote): number =>
    within(length + bySteps, 1, Math.min(Math.max(roll.steps - step, length), SONG_LIMITS.steps));
  return replacing(
    roll,
    roll.chosen.map((note) => ({ ...note, length: lengthOf(note) })),
  );
}

/** On a note it moves or stretches it, with any others that are chosen. Elsewhere it draws one. */
export function drawing(roll: Roll, start: RollPoint, usualLength: number): RollGesture {
  const note = noteAt(roll.notes, start);
  const stepsTo = ({ step }: RollPoint): number => Math.floor(step) - Math.floor(start.step);

  if (!note) {
    const step = Math.floor(start.step);
    let hasMoved = false;
    return {
      label: "Add note",
      moveTo(point) {
        hasMoved ||= stepsTo(point) !== 0;
        const length = within(hasMoved ? stepsTo(point) + 1 : usualLength, 1, roll.steps - step);
        return replacing({ ...roll, chosen: [] }, [{ step, key: start.key, length }]);
      },
    };
  }

  const held = { ...roll, chosen: roll.chosen.includes(note) ? roll.chosen : [note] };
  if (isOnHandle(note, start))
    return { label: "Stretch notes", moveTo: (point) => stretched(held, stepsTo(point)) };
  return { label: "Move notes", moveTo: (point) => shifted(held, stepsTo(point), point.key - start.key) };
}

/** It takes every note on the pointer's way, however fast that goes. */
export function erasing(roll: Roll, start: RollPoint): RollGesture {
  let [{ notes }, last] = [roll, start];
  return {
    label: "Erase notes",
    moveTo(point) {
      const [across, up] = [point.step - last.step, point.key - last.key];
      const count = Math.ceil(2 * Math.max(Math.abs(across), Math.abs(up), 0.5));
      for (let done = 0; done <= count; done++) {
        const hit = noteAt(notes, {
          step: last.step + (across * done) / count,
          key: Math.round(last.key + (up * done) / count),
        });
        notes = notes.filter((note) => note !== hit);
      }
      last = point;
      return { ...roll, notes, chosen: [] };
    },
  };
}

export function choosing(roll: Roll, start: RollPoint): RollGesture {
  return {
    label: "Choose notes",
    moveTo(point) {
      const [first, last] = [Math.min(start.step, point.step), Math.max(start.step, point.step)];
      const isInBox = ({ step, key, length }: SongNote): boolean =>
        (key - start.key) * (key - point.key) <= 0 && step <= last && step + length > first;
      return { ...roll, chosen: roll.notes.filter(isInBox) };
    },
  };
}
