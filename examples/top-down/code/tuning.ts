/** The numbers at the top of main.ts. */
export interface Tuning {
  walkSpeed: number;
  reach: number;
  lettersPerSecond: number;
}
