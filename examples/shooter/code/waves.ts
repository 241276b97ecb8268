import { BLUE, GREEN, GREY, ORANGE, RED, VIOLET, YELLOW } from "./colors";
import type { EnemyKind } from "./enemy";
import { dart, gunner, jelly, lancer, moth, spinner } from "./enemy-kinds";
import type { Gift } from "./pickup";
import { prism } from "./prism";

/** Enemies of one kind that come in together. */
export interface Squad {
  /** Seconds into the wave. */
  at: number;
  kind: EnemyKind;
  /** Where each comes in, in pixels from the left. */
  columns: number[];
  /** Seconds between one and the next. Without it they come abreast. */
  every?: number;
  /** What the last of them carries. */
  gift?: Gift;
}

export interface Wave {
  name: string;
  hue: number;
  squads: Squad[];
}

/** Several enemies that follow each other down one column. */
function file(x: number, count: number) {
  return Array.from({ length: count }, () => x);
}

/** Each wave brings in one new enemy, alone at first and then among the others. */
export const WAVES: Wave[] = [
  {
    name: "Red Dawn",
    hue: RED,
    squads: [
      { at: 0, kind: dart, columns: file(90, 5), every: 0.3 },
      { at: 3, kind: dart, columns: file(230, 5), every: 0.3 },
      { at: 6, kind: dart, columns: [40, 70, 100, 130, 150], every: 0.25 },
      { at: 8.5, kind: dart, columns: [280, 250, 220, 190, 170], every: 0.25, gift: "power" },
      { at: 12, kind: dart, columns: file(60, 7), every: 0.3 },
      { at: 12, kind: dart, columns: file(260, 7), every: 0.3 },
    ],
  },
  {
    name: "Amber Swarm",
    hue: ORANGE,
    squads: [
      { at: 0, kind: moth, columns: file(100, 5), every: 0.5 },
      { at: 3.5, kind: moth, columns: file(220, 5), every: 0.5, gift: "shield" },
      { at: 7, kind: dart, columns: file(50, 6), every: 0.25 },
      { at: 9, kind: moth, columns: [60, 110, 160, 210, 260] },
      { at: 12, kind: dart, columns: file(270, 6), every: 0.25 },
      { at: 14, kind: moth, columns: [70, 250, 70, 250, 70, 250, 160], every: 0.5, gift: "power" },
    ],
  },
  {
    name: "Golden Guns",
    hue: YELLOW,
    squads: [
      { at: 0, kind: gunner, columns: [160] },
      { at: 3, kind: gunner, columns: [70, 250], every: 0.6 },
      { at: 7, kind: dart, columns: file(120, 7), every: 0.25 },
      { at: 10, kind: gunner, columns: [50, 270, 160], every: 0.5, gift: "nova" },
      { at: 14, kind: moth, columns: [100, 220, 100, 220, 100, 220], every: 0.4 },
      { at: 18, kind: gunner, columns: [110, 210], every: 0.6 },
      { at: 19, kind: dart, columns: file(280, 7), every: 0.25 },
    ],
  },
  {
    name: "Emerald Tide",
    hue: GREEN,
    squads: [
      { at: 0, kind: jelly, columns: [160, 90, 230], every: 1.2 },
      { at: 5, kind: gunner, columns: [40, 280], every: 0.6 },
      { at: 7, kind: jelly, columns: [110, 210, 160], every: 0.4, gift: "power" },
      { at: 11, kind: moth, columns: [60, 260, 60, 260, 60, 260], every: 0.4 },
      { at: 15, kind: jelly, columns: [50, 105, 160, 215, 270], every: 0.5 },
      { at: 17, kind: gunner, columns: [90, 230, 160], every: 0.5, gift: "life" },
      { at: 20, kind: dart, columns: file(40, 8), every: 0.2 },
    ],
  },
  {
    name: "Blue Orbit",
    hue: BLUE,
    squads: [
      { at: 0, kind: spinner, columns: [140] },
      { at: 4, kind: spinner, columns: [60, 260], every: 0.6, gift: "shield" },
      { at: 7, kind: dart, columns: [120, 200, 120, 200, 120, 200, 120, 200], every: 0.2 },
      { at: 11, kind: jelly, columns: [70, 250] },
      { at: 12, kind: spinner, columns: [180] },
      { at: 14, kind: moth, columns: [50, 105, 160, 215, 270], gift: "power" },
      { at: 18, kind: spinner, columns: [80, 240], every: 0.6 },
      { at: 20, kind: gunner, columns: [40, 280, 160], every: 0.4 },
    ],
  },
  {
    name: "Violet Storm",
    hue: VIOLET,
    squads: [
      { at: 0, kind: lancer, columns: [80, 240, 160], every: 1 },
      { at: 4, kind: lancer, columns: [40, 280, 100, 220], every: 0.6 },
      { at: 6, kind: spinner, columns: [150], gift: "nova" },
      { at: 9, kind: moth, columns: [60, 260, 60, 260, 60, 260, 60, 260], every: 0.35 },
      { at: 12, kind: lancer, columns: [30, 290, 70, 250], every: 0.8 },
      { at: 14, kind: jelly, columns: [100, 220, 160], every: 0.4, gift: "power" },
      { at: 18, kind: spinner, columns: [60, 260], every: 0.6 },
      { at: 19, kind: gunner, columns: [120, 200], every: 0.6, gift: "shield" },
      { at: 22, kind: lancer, columns: [30, 82, 134, 186, 238, 290], every: 0.5 },
    ],
  },
  { name: "The Prism", hue: GREY, squads: [{ at: 0, kind: prism, columns: [160] }] },
];
