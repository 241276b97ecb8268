/** Why there can be no window, as a clause. */
export class NoWindow extends Error {
  /** `advice` is whole sentences on how to get a window. */
  constructor(
    reason: string,
    readonly advice?: string,
  ) {
    super(reason);
  }
}
