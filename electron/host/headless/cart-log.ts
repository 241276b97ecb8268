import { Console } from "node:console";
import type { Writable } from "node:stream";

export interface LogText {
  stream: "stdout" | "stderr";
  text: string;
}

const MOST_MEGABYTES = 64;
const FULL_LENGTH = 64 * 1024;

/** Holds what a cart logs until its ticks pause, so that a slow reader never counts as a slow tick. */
export class CartLog {
  readonly console = new Console({
    stdout: this.collector("stdout"),
    stderr: this.collector("stderr"),
    ignoreErrors: false,
    colorMode: false,
  });

  private texts: LogText[] = [];
  private length = 0;

  /** Whether it is time to pause and take the text. */
  get isFull(): boolean {
    return this.length >= FULL_LENGTH;
  }

  take(): LogText[] {
    const { texts } = this;
    this.texts = [];
    this.length = 0;
    return texts;
  }

  /** A console that does not ignore errors calls nothing but `write`. */
  private collector(stream: LogText["stream"]): Writable {
    return { write: (text: string) => this.add(stream, text) } as unknown as Writable;
  }

  private add(stream: LogText["stream"], text: string): void {
    if (this.length > MOST_MEGABYTES * 1024 * 1024) {
      throw new Error(`more than ${MOST_MEGABYTES} MB were logged in one tick. Look for an endless loop`);
    }

    const last = this.texts.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.texts.push({ stream, text });
    this.length += text.length;
  }
}
