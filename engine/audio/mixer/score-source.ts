import type { VoiceState } from "../mix";
import { SAMPLE_RATE, TICK_FRAMES } from "../rate";
import { endOfNote, type Score } from "../sound-data";
import type { Block } from "./block";
import { NoteVoice, SLICE_FRAMES } from "./note-voice";
import type { Source } from "./source";

/** More at once than this would only make the mixer late. */
const MOST_NOTES = 256;

/** Synthesizes a score. */
export class ScoreSource implements Source {
  private sounding: NoteVoice[] = [];
  /** The first note that has not started. */
  private next = 0;

  constructor(
    private readonly score: Score,
    public position: number,
  ) {
    this.skipTo(position);
    for (const note of score.notes.slice(0, this.next)) {
      if (endOfNote(note) > position) this.sounding.push(new NoteVoice(note, position - note.start));
    }
  }

  get hasEnded(): boolean {
    return this.position >= this.score.duration && this.sounding.length === 0;
  }

  render(block: Block, speed: number, loop: VoiceState["loop"]): void {
    const seconds = (SLICE_FRAMES * speed) / SAMPLE_RATE;
    block.clear();

    for (let frame = 0; frame < TICK_FRAMES; frame += SLICE_FRAMES) {
      while (loop && this.position + seconds > loop[1]) {
        this.startNotesBefore(loop[1]);
        this.position -= loop[1] - loop[0];
        this.skipTo(loop[0]);
      }
      this.startNotesBefore(this.position + seconds);
      this.position += seconds;
      for (const voice of this.sounding) voice.render(block, frame, speed);
    }

    if (this.sounding.some(({ hasEnded }) => hasEnded)) {
      this.sounding = this.sounding.filter(({ hasEnded }) => !hasEnded);
    }
  }

  private skipTo(time: number): void {
    const index = this.score.notes.findIndex(({ start }) => start >= time);
    this.next = index < 0 ? this.score.notes.length : index;
  }

  private startNotesBefore(time: number): void {
    const { notes } = this.score;
    for (; this.next < notes.length && notes[this.next].start < time; this.next++) {
      const note = notes[this.next];
      if (this.sounding.length < MOST_NOTES)
        this.sounding.push(new NoteVoice(note, this.position - note.start));
    }
  }
}
