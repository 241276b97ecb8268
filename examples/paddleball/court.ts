// What stands still: the court, the score and the menu.
import { Rect, type Surface } from "tortuga";

/** Where the ball may go. */
export const COURT = new Rect(0, 4, 320, 216);

/** The left side's colour, and the right's. */
export const SIDE_COLORS = [12, 14];

const WINNERS = ["Blue wins!", "Pink wins!"];

/** Wipes the screen with the court. The hint stands under the right side. */
export function drawCourt(screen: Surface, scores: number[], hint: string): void {
  screen.clear(13);
  COURT.fill(screen, 2);
  for (let y = COURT.top + 3; y < COURT.bottom; y += 12) screen.fillRect(159, y, 2, 6, 13);
  screen.circle(160, COURT.center.y, 32, 13);

  for (const [side, score] of scores.entries()) {
    screen.print(score, 120 + side * 80, 10, SIDE_COLORS[side], { scale: 4, align: "center" });
  }

  screen.fillRect(0, 224, screen.width, 16, 0);
  screen.print("W S or ↑ ↓: move", 8, 227, SIDE_COLORS[0]);
  screen.print(hint, 312, 227, SIDE_COLORS[1], { align: "right" });
}

/** Names the side that has won, or the game if `winner` is -1. */
export function drawMenu(screen: Surface, winner: number): void {
  screen.fillRoundedRect(64, 70, 192, 86, 6, 0);
  screen.print(WINNERS[winner] ?? "Paddleball", 160, 78, SIDE_COLORS[winner] ?? 10, {
    scale: 3,
    align: "center",
  });
  screen.print("Z: play the computer\nX: play a friend", 160, 122, 7, { align: "center" });
}
