import type { ProblemError } from "../../../problems/problem";
import { refusal } from "../refusals";

/** Reads one part of an Aseprite file, and never past that part's end. */
export class ByteReader {
  private readonly file: { path: string };
  private readonly data: Uint8Array;
  private readonly subject: string;
  private offset = 0;

  /** `subject` names the part in messages: "a cel in frame 2". */
  constructor(file: { path: string }, data: Uint8Array, subject: string) {
    this.file = file;
    this.data = data;
    this.subject = subject;
  }

  bytes(count: number): Uint8Array {
    if (count < 0) throw this.damage("has an impossible size");
    if (count > this.data.length - this.offset) throw this.damage("is cut short");

    this.offset += count;
    return this.data.subarray(this.offset - count, this.offset);
  }

  skip(count: number): void {
    this.bytes(count);
  }

  rest(): Uint8Array {
    return this.data.subarray(this.offset);
  }

  /** The next `count` bytes as a part of their own. */
  part(count: number, subject: string): ByteReader {
    const bytes = new ByteReader(this.file, this.rest(), subject).bytes(count);
    this.skip(count);
    return new ByteReader(this.file, bytes, subject);
  }

  byte(): number {
    return this.bytes(1)[0];
  }

  word(): number {
    const [low, high] = this.bytes(2);
    return low | (high << 8);
  }

  short(): number {
    return (this.word() << 16) >> 16;
  }

  long(): number {
    return this.word() | (this.word() << 16);
  }

  doubleWord(): number {
    return this.long() >>> 0;
  }

  text(): string {
    return new TextDecoder().decode(this.bytes(this.word()));
  }

  damage(fault: string): ProblemError {
    const message = `the Aseprite file is damaged: ${this.subject} ${fault}. Save it again, or restore an earlier version`;
    return refusal(this.file, message);
  }

  unsupported(feature: string): ProblemError {
    return refusal(
      this.file,
      `${this.subject} has ${feature}, which is not supported. Export a sprite sheet instead`,
    );
  }
}
