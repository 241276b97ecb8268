import type { Cell } from "tortuga";
import type { Room } from "./room";
import { cellOf, Walker } from "./walker";

const STEPS = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] };
const DIRECTIONS = ["down", "up", "left", "right"] as const;

/** The player. */
export class Hero extends Walker {
  facing: keyof typeof STEPS = "down";
  /** The cells still to walk, after a tap or in a cutscene. */
  path: Cell[] = [];

  get ahead(): Cell {
    const [across, down] = STEPS[this.facing];
    return { column: this.cell.column + across, row: this.cell.row + down };
  }

  update(room: Room) {
    if (!room.isBusy) this.followTap(room);
    if (!this.isWalking) this.chooseStep(room);

    const wasWalking = this.isWalking;
    this.walk(room.app.tuning.walkSpeed);
    this.animation.play(`${wasWalking ? "walk" : "idle"}-${this.facing}`);
    if (wasWalking && !this.isWalking) room.stepOn(this.cell);
  }

  /** Turns away from the door that the hero came in by. */
  faceOpenWay(room: Room) {
    for (const direction of DIRECTIONS) {
      this.facing = direction;
      if (room.isFree(this.ahead)) return;
    }
  }

  /** For cutscenes: `await hero.walkTo(room, cell)`. */
  walkTo(room: Room, cell: Cell) {
    this.path = room.findPath(this.cell, cell);
    return this.game.until(() => this.path.length === 0 && !this.isWalking);
  }

  /** A tap or a click sends the hero there, to talk to whatever is there. */
  private followTap(room: Room) {
    const { mouse } = this.game.input;
    if (!mouse.justPressed("left")) return;

    const point = room.camera.toWorld(mouse);
    const thing = room.things.findLast(({ box }) => box.contains(point));
    const isDoor = room.doorAt(cellOf(this.game, point));
    this.path = room.findPath(this.cell, cellOf(this.game, thing && !isDoor ? thing.position : point));
  }

  private chooseStep(room: Room) {
    const { actions } = room.app;
    const held = room.isBusy ? [] : DIRECTIONS.filter((direction) => actions.pressed(direction));
    const next = this.path.shift();

    if (held.length > 0) {
      this.path = [];
      if (!held.includes(this.facing)) this.facing = held[0];
      if (room.isFree(this.ahead)) this.cell = this.ahead;
    } else if (next) {
      this.face(next);
      if (room.isFree(next)) this.cell = next;
      else room.use(next);
    }
  }

  private face({ column, row }: Cell) {
    if (column !== this.cell.column) this.facing = column < this.cell.column ? "left" : "right";
    else this.facing = row < this.cell.row ? "up" : "down";
  }
}
