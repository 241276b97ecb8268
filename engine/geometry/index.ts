export { Circle } from "./circle";
export { Rect, type SweepHit } from "./rect";
export type { Shape } from "./shape";
export { type Point, Vec } from "./vec";
