// Moving a box among slopes. A hit stops one axis, and the other goes on along the surface that was hit.
import type { Point } from "../../math/vec";
import type { Contacts } from "../collision/tile-collision";
import { isDiagonal, isLevel, TIE } from "./faces";
import { type Hit, isFloor, type Obstacles } from "./obstacles";

export interface Box {
  x: number;
  y: number;
  readonly width: number;
  readonly height: number;
}

type Axis = "x" | "y";

/** In pixels: how near a floor must be to be stood on. */
export const FOOTING = 1e-5;
/** So many hits at one place mean that the box is in a corner. */
const MOST_HITS_IN_PLACE = 6;
const SIDES = { x: ["left", "right"], y: ["top", "bottom"] } as const;

const stoppedAxis = ({ normal }: Hit): Axis => (isLevel(normal) ? "y" : "x");
const otherAxis = (axis: Axis): Axis => (axis === "x" ? "y" : "x");

function moveTo(box: Box, move: Point, hit: Hit | undefined): void {
  box.x += move.x * (hit?.time ?? 1) + (hit ? hit.normal.x * hit.depth : 0);
  box.y += move.y * (hit?.time ?? 1) + (hit ? hit.normal.y * hit.depth : 0);
  if (!hit || isDiagonal(hit.normal)) return;

  // Against an upright or a flat face, the box lies exactly on it.
  const { normal, face, solid } = hit;
  if (normal.x) box.x = normal.x < 0 ? solid.x + face.left - box.width : solid.x + face.right;
  else box.y = normal.y < 0 ? solid.y + face.top - box.height : solid.y + face.bottom;
}

/** The part of a move along a face after which the box has left its end. */
function shareAlong(box: Box, move: Point, { face, solid }: Hit): number {
  const across = move.x > 0 ? solid.x + face.right - box.x : box.x + box.width - solid.x - face.left;
  const down = move.y > 0 ? solid.y + face.bottom - box.y : box.y + box.height - solid.y - face.top;
  return Math.max(Math.min(across / Math.abs(move.x), down / Math.abs(move.y), 1), 0) || 0;
}

export class Glide {
  readonly contacts: Contacts = { left: false, right: false, top: false, bottom: false };
  /** The last floor that it met. */
  floor: Hit | undefined;

  /** What is left of the move. */
  private readonly rest: Point;
  /** The slope that it is following. */
  private along: Hit | undefined;

  constructor(
    private readonly obstacles: Obstacles,
    private readonly box: Box,
    private readonly velocity: Point,
    private readonly isTopDown = false,
  ) {
    this.rest = { x: velocity.x, y: velocity.y };
  }

  /** Moves the box, and zeroes the part of the velocity that is stopped. */
  run(): this {
    const { box, rest } = this;

    for (let hitsInPlace = 0; (rest.x || rest.y) && hitsInPlace < MOST_HITS_IN_PLACE; ) {
      const whole = this.heading();
      const share = this.along ? shareAlong(box, whole, this.along) : 1;
      const move = { x: whole.x * share, y: whole.y * share };
      const hit = this.obstacles.firstHit(box, move);
      const time = hit?.time ?? 1;

      moveTo(box, move, hit);
      rest.x *= 1 - share * time;
      rest.y *= 1 - share * time;
      hitsInPlace = (Math.abs(move.x) + Math.abs(move.y)) * time > TIE ? 0 : hitsInPlace + 1;
      this.along = hit && this.turnAt(hit);
    }
    return this;
  }

  /** As `run`, and a box that walks down a slope keeps its feet on it. */
  walk(): this {
    const { box, obstacles, velocity } = this;
    const start = { x: box.x, y: box.y, width: box.width, height: box.height };
    const isPulledDown = velocity.y > 0 && !this.isTopDown;
    this.run();
    if (!isPulledDown || box.x === start.x) return this;

    const drop = { x: 0, y: Math.abs(box.x - start.x) + FOOTING };
    const below = obstacles.firstHit(box, drop);
    if (!below || !isFloor(below.normal)) return this;

    const before = this.floor ?? obstacles.firstHit(start, { x: 0, y: FOOTING });
    const isOnSlope =
      before && isFloor(before.normal) && [before, below].some(({ normal }) => isDiagonal(normal));
    if (!isOnSlope) return this;

    moveTo(box, drop, below);
    this.floor = below;
    this.stop("y", 1);
    return this;
  }

  private heading(): Point {
    const { rest, along } = this;
    if (!along) return rest;

    const { normal } = along;
    if (this.isTopDown) {
      const into = rest.x * normal.x + rest.y * normal.y;
      return { x: rest.x - into * normal.x, y: rest.y - into * normal.y };
    }
    return isLevel(normal)
      ? { x: rest.x, y: (-rest.x * normal.x) / normal.y }
      : { x: (-rest.y * normal.y) / normal.x, y: rest.y };
  }

  /** Gives the hit, if the box is to go on along it. */
  private turnAt(hit: Hit): Hit | undefined {
    const { rest, along, velocity } = this;
    const { normal } = hit;

    if (this.isTopDown && isDiagonal(normal)) {
      for (const axis of ["x", "y"] as const) {
        if (velocity[axis] * normal[axis] < 0) this.contacts[SIDES[axis][normal[axis] < 0 ? 1 : 0]] = true;
      }
      return rest.x * normal.x + rest.y * normal.y < 0 ? hit : undefined;
    }

    const axis = stoppedAxis(hit);
    const other = otherAxis(axis);
    const isWedged =
      along && !this.isTopDown && stoppedAxis(along) === axis && along.normal[axis] * normal[axis] < 0;
    if (isWedged) this.stop(other, Math.sign(rest[other]));

    this.stop(axis, -Math.sign(normal[axis]));
    if (isFloor(normal)) this.floor = hit;
    return rest[other] * normal[other] < 0 ? hit : undefined;
  }

  /** A box that is moving away from a surface, as in a jump up a hill, is guided by it but keeps its speed. */
  private stop(axis: Axis, direction: number): void {
    this.rest[axis] = 0;
    if (this.velocity[axis] * direction <= 0) return;

    this.velocity[axis] = 0;
    this.contacts[SIDES[axis][direction > 0 ? 1 : 0]] = true;
  }
}
