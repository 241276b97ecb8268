import {
  AnimationPlayer,
  dither,
  type Game,
  moveAndSlide,
  type Point,
  Rect,
  type TileMap,
  Vec,
} from "tortuga";
import { INK } from "./colors";

/** How many pixels the hero will step aside to get round a corner. */
const CORNER_HELP = 6;

const DIRECTIONS = {
  up: new Vec(0, -1),
  down: new Vec(0, 1),
  left: new Vec(-1, 0),
  right: new Vec(1, 0),
};

type Direction = keyof typeof DIRECTIONS;

/** The player. */
export class Hero {
  /** Only the feet bump into things, so the head can pass in front of them. */
  readonly box = new Rect(0, 0, 8, 6);
  gems = 0;
  keys = 0;

  private readonly animation: AnimationPlayer;
  private facing: Direction = "down";

  constructor(
    private readonly game: Game,
    start: Point,
  ) {
    this.box.center = start;
    this.animation = new AnimationPlayer(game.assets.sprite("hero"));
  }

  /** The hero's box, moved some pixels the way that the hero faces. */
  ahead(distance: number) {
    const box = this.box.clone();
    box.moveBy(DIRECTIONS[this.facing].scale(distance));
    return box;
  }

  walk(speed: number, map: TileMap, obstacles: Rect[]) {
    const direction = this.steer();
    const walking = direction.length > 0;

    const moved = move(this.box, direction.scale(speed), map, obstacles);
    const straight = direction.x === 0 || direction.y === 0;
    if (walking && straight && !moved) this.roundCorner(direction, map, obstacles);

    this.animation.play(`${walking ? "walk" : "idle"}-${this.facing}`);
    this.animation.update();
  }

  stand() {
    this.animation.play(`idle-${this.facing}`);
  }

  draw() {
    const { screen } = this.game;
    const { frame } = this.animation;
    const { center, bottom } = this.box;

    screen.pattern = dither(0.5);
    screen.fillEllipse(center.x, bottom - 1, 5, 2, INK);
    screen.pattern = undefined;

    screen.draw(frame, center.x, bottom, { anchor: { x: 0.5, y: 1 } });
  }

  /** Steps aside if that clears the way, so that a doorway needs no careful aim. */
  private roundCorner(direction: Vec, map: TileMap, obstacles: Rect[]) {
    for (const aside of [new Vec(-direction.y, direction.x), new Vec(direction.y, -direction.x)]) {
      const scout = this.box.clone();
      move(scout, aside.scale(CORNER_HELP), map, obstacles);
      if (move(scout, direction, map, obstacles)) {
        move(this.box, aside, map, obstacles);
        return;
      }
    }
  }

  /** Turns to face the arrows held, and gives their direction. A diagonal is no faster than a straight line. */
  private steer() {
    const held = (["up", "down", "left", "right"] as const).filter((name) => this.game.input.pressed(name));
    if (held.length > 0 && !held.includes(this.facing)) this.facing = held[0];

    return this.game.input.direction().normalize();
  }
}

/** Slides a box along whatever is in its way, and says whether it got anywhere. */
function move(box: Rect, step: Point, map: TileMap, obstacles: Rect[]) {
  const from = box.center;

  // A stand-in finds how far the obstacles let it go, and then the map's solid tiles have their say.
  const standIn = box.clone();
  moveAndSlide(standIn, Vec.from(step), obstacles);
  map.moveAndSlide(box, standIn.center.subtract(from));

  return box.center.distanceTo(from) > 0.01;
}
