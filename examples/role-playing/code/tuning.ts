/** The table at the top of main.ts. */
export interface Tuning {
  walkSpeed: number;
  wispSpeed: number;
  wispRange: number;
  lanternRange: number;
  hearts: number;
  lettersPerSecond: number;
  firstRoom: string;
}
