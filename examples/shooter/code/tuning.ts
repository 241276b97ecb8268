/** The numbers at the top of main.ts. */
export interface Tuning {
  shipSpeed: number;
  shipRadius: number;
  lives: number;
  novas: number;
  safeTicks: number;
  ticksBetweenShots: number;
  shotSpeed: number;
  novaDamage: number;
  bulletSpeed: number;
  enemyHealth: number;
  killsForMultiplier: number;
  shake: number;
  firstWave: number;
}
