import type { BuildResult } from "../../../../electron/host/contract";

/** Longer than the gap between the keys of a word, so that half-typed names are seldom run. */
export const TYPING_MILLISECONDS = 250;

/** Decides when to build. Only the answer to the newest request is passed on. */
export class BuildQueue {
  private timer?: ReturnType<typeof setTimeout>;
  private newest = 0;

  constructor(
    private readonly build: () => Promise<BuildResult>,
    private readonly deliver: (result: BuildResult) => void,
  ) {}

  afterTyping(): void {
    this.cancel();
    this.timer = setTimeout(() => this.now(), TYPING_MILLISECONDS);
  }

  async now(): Promise<void> {
    this.cancel();
    const request = this.newest;
    const result = await this.build();
    if (request === this.newest) this.deliver(result);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.newest++;
  }
}
