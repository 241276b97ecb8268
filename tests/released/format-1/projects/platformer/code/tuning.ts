/** The numbers at the top of main.ts. */
export interface Tuning {
  runSpeed: number;
  acceleration: number;
  jumpSpeed: number;
  springSpeed: number;
  gravity: number;
  fallSpeed: number;
  coyoteTicks: number;
  bufferTicks: number;
  lives: number;
  firstLevel: number;
}
