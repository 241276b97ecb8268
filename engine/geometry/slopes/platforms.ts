// Boxes that stand in a map, and that carry or push what they move into.
import type { Area } from "../../graphics/draw-options";
import type { Point } from "../../math/vec";
import type { Contacts, SlideOptions } from "../collision/tile-collision";
import { facesOfBox, TIE } from "./faces";
import { type Box, FOOTING, Glide } from "./glide";
import { firstHitOn, Obstacles, type Placed, type SolidGrid } from "./obstacles";

/** A box that moves through a map, such as a lift, a raft or a sliding door. */
export interface Platform {
  /** Where it is now. */
  readonly box: Area;
  /** How far it has moved in this tick. It carries what stands on it that far, and pushes what was in its way. */
  readonly velocity?: Point;
  /** Whether it can only be stood on, and is jumped through from below. */
  readonly oneWay?: boolean;
}

/** How a box moves through a map. */
export interface MoveOptions<Obstacle extends Platform | Area = Platform | Area> extends SlideOptions {
  /** More things to run into: plain rectangles, or platforms that move. Move them first in each tick. */
  platforms?: readonly Obstacle[];
  /** For a game that is seen from above. A box then slides along every diagonal, and stands on none. */
  topDown?: boolean;
}

/** What a box ran into on its way through a map. */
export interface MapContacts<Obstacle = Platform | Area> extends Contacts {
  /** The one of the `platforms` that it stands on. */
  platform?: Obstacle;
  /** Whether it is inside a platform, as when one has pushed it against a wall. */
  isCrushed?: boolean;
}

interface PlacedPlatform extends Placed {
  readonly width: number;
  readonly height: number;
  readonly step: Point;
}

const STILL = { x: 0, y: 0 };

function placed(platform: Platform | Area, mover: Area, { dropThrough }: SlideOptions): PlacedPlatform[] {
  const {
    box,
    velocity = STILL,
    oneWay = false,
  }: Platform = "box" in platform ? platform : { box: platform };
  const { x, y, width, height } = box;
  if (!Number.isFinite(x + y + width + height + velocity.x + velocity.y)) {
    throw new TypeError("A platform is a Rect, or { box, velocity } with finite numbers.");
  }
  if (box === mover || (oneWay && dropThrough)) return [];
  return [
    { x, y, width, height, faces: facesOfBox(width, height), isOneWay: oneWay, platform, step: velocity },
  ];
}

function asItWas(platform: PlacedPlatform): Placed {
  return { ...platform, x: platform.x - platform.step.x, y: platform.y - platform.step.y };
}

function overlaps(box: Area, other: Area): boolean {
  const across = Math.min(box.x + box.width - other.x, other.x + other.width - box.x);
  return Math.min(across, box.y + box.height - other.y, other.y + other.height - box.y) > TIE;
}

/** Of several under its feet, the one that rises most. */
function carrierOf(box: Area, platforms: readonly PlacedPlatform[]): PlacedPlatform | undefined {
  const under = platforms.filter((platform) => firstHitOn(asItWas(platform), box, { x: 0, y: FOOTING }));
  return under.sort((one, other) => one.step.y - other.step.y)[0];
}

/** What brings the box to the side of a platform that has run into it since it was at `start`. */
function pushBy(platform: PlacedPlatform, start: Area, box: Area): Point | undefined {
  const { step } = platform;
  const closing = { x: box.x - start.x - step.x, y: box.y - start.y - step.y };
  const normal = firstHitOn(asItWas(platform), start, closing)?.normal;
  if (!normal) return undefined;

  if (normal.x) return { x: platform.x + (normal.x < 0 ? -box.width : platform.width) - box.x, y: 0 };
  return { x: 0, y: platform.y + (normal.y < 0 ? -box.height : platform.height) - box.y };
}

/** The platforms have their turn first, and then the box has its own. */
export function moveAmong<Obstacle extends Platform | Area>(
  grid: SolidGrid,
  box: Box,
  velocity: Point,
  options: MoveOptions<Obstacle>,
): MapContacts<Obstacle> {
  const { topDown } = options;
  const platforms = (options.platforms ?? []).flatMap((platform) => placed(platform, box, options));
  const obstacles = new Obstacles(grid, platforms);
  const start = { x: box.x, y: box.y, width: box.width, height: box.height };

  const shove = ({ platform }: PlacedPlatform, move: Point | undefined): void => {
    if (move?.x || move?.y)
      new Glide(obstacles.without(platform), box, { x: move.x, y: move.y }, topDown).run();
  };
  const carrier = topDown || velocity.y < 0 ? undefined : carrierOf(box, platforms);
  if (carrier) shove(carrier, carrier.step);
  for (const platform of platforms) {
    if (platform.step.x || platform.step.y) shove(platform, pushBy(platform, start, box));
  }

  const { contacts, floor } = new Glide(obstacles, box, velocity, topDown).walk();
  if (!options.platforms) return contacts;

  return {
    ...contacts,
    platform: contacts.bottom ? (floor?.solid.platform as Obstacle | undefined) : undefined,
    isCrushed: platforms.some((platform) => !platform.isOneWay && overlaps(box, platform)),
  };
}
