/** Runs pieces of work one after another, whether or not the earlier ones failed. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  run<Result>(work: () => Promise<Result> | Result): Promise<Result> {
    const result = this.last.then(work);
    this.last = result.catch(() => {});
    return result;
  }

  async drained(): Promise<void> {
    await this.last;
  }
}
