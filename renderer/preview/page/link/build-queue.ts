/** Longer than the gap between the keys of a word, so that half-typed names are seldom run. */
export const TYPING_MILLISECONDS = 250;

/** Decides when to build. One build is made at a time, and all that is asked for meanwhile is one more. */
export class BuildQueue {
  private timer?: ReturnType<typeof setTimeout>;
  private isBuilding = false;
  private isWanted = false;

  /** `build` is told, when it has its result, whether the code has changed again since it began. */
  constructor(private readonly build: (isOvertaken: () => boolean) => Promise<void>) {}

  afterTyping(): void {
    this.cancel();
    this.timer = setTimeout(() => this.now(), TYPING_MILLISECONDS);
  }

  async now(): Promise<void> {
    this.cancel();
    this.isWanted = true;
    if (this.isBuilding) return;

    this.isBuilding = true;
    try {
      while (this.isWanted) {
        this.isWanted = false;
        await this.build(() => this.isWanted || this.timer !== undefined);
      }
    } finally {
      this.isBuilding = false;
    }
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isWanted = false;
  }
}
