import type { Game, MapObject, Point, Rect, TileMap } from "tortuga";
import { Camera, MapThings, type ParticleOptions, Particles } from "tortuga/kit";
import { drawBackdrop } from "./backdrop";
import type { Controls } from "./controls";
import { Crab, Fish, Flyer } from "./enemies";
import { Flag, Lantern } from "./landmarks";
import { LEVELS, type Level } from "./levels";
import { Coin, Heart } from "./pickups";
import { Mushroom, Raft, Stone } from "./platforms";
import type { Progress } from "./progress";
import { Thing } from "./thing";
import type { Tuning } from "./tuning";
import { Turtle } from "./turtle";

/** What each type of map object becomes, from back to front. A type is also the name of its sprite. */
const KINDS: Record<string, new (world: World, place: MapObject) => Thing> = {
  palm: Thing,
  lighthouse: Thing,
  lantern: Lantern,
  flag: Flag,
  raft: Raft,
  stone: Stone,
  mushroom: Mushroom,
  coin: Coin,
  heart: Heart,
  crab: Crab,
  gull: Flyer,
  bat: Flyer,
  fish: Fish,
};

/** One level, and everything in it. */
export class World {
  readonly level: Level;
  readonly map: TileMap;
  readonly turtle: Turtle;
  readonly camera: Camera;
  readonly particles: Particles;
  readonly placed: MapThings<Thing>;
  /** From back to front. */
  things: Thing[] = [];
  /** Where the turtle comes back after losing a life. */
  checkpoint: Point;
  coinsTaken = 0;
  ticks = 0;
  muted = false;

  /** The height that the turtle last stood at. Watching that keeps the landing in view during a jump. */
  private footing = 0;

  constructor(
    readonly game: Game,
    readonly tuning: Tuning,
    readonly progress: Progress,
    start?: Point,
  ) {
    this.level = LEVELS[progress.level];
    if (!this.level) throw new Error(`firstLevel in main.ts must be from 1 to ${LEVELS.length}.`);

    game.palette = game.assets.palette(this.level.palette);
    this.map = game.assets.map(this.level.map);
    this.checkpoint = start ?? this.map.objects("turtle")[0] ?? { x: 0, y: 0 };

    this.particles = new Particles(game);
    this.turtle = new Turtle(this);
    game.watchPlayer(this.map, this.turtle.box);
    this.camera = new Camera(game, { bounds: this.map, anchor: { x: 0.3, y: 0.52 }, smoothing: 0.3 });
    this.followTurtle();
    this.placed = new MapThings(this.map, (place) => this.makeThing(place));
    this.sortThings();
  }

  get coinCount() {
    return this.coinsTaken + this.things.filter((thing) => thing instanceof Coin && !thing.taken).length;
  }

  get hasEveryCoin() {
    return this.coinsTaken === this.coinCount;
  }

  /** The height of the water, which fills the map's bottom row. */
  get seaLevel() {
    return (this.map.height - 1) * this.map.tileSize + 4;
  }

  /** Brings back every thing of a type, as it was at the start. */
  respawn(type: string) {
    this.placed.reset(type);
    this.sortThings();
  }

  /** Plays a sound effect. A higher speed is a higher pitch. */
  play(name: string, speed = 1) {
    if (!this.muted) this.game.audio.play(this.game.assets.sound(name), { speed });
  }

  /** Plays one of the effects in assets/particles. */
  burst(name: string, at: Point, options?: ParticleOptions) {
    this.particles.burst(this.game.assets.particles(name), at, options);
  }

  /** With a margin, as a picture may be wider than its box. */
  isInView(box: Rect) {
    const { left, right } = this.camera.view;
    return box.right > left - 16 && box.left < right + 16;
  }

  update(controls: Controls) {
    const { turtle } = this;
    this.ticks++;
    turtle.update(controls);

    for (const thing of this.things) {
      if (thing.gone) continue;
      thing.update();
      if (turtle.state !== "hurt" && thing.box.overlaps(turtle.box)) thing.touch(turtle);
    }

    this.particles.update();
    if (turtle.state !== "hurt") this.followTurtle();
  }

  draw() {
    const { game, map, camera } = this;
    const { screen } = game;

    // Follows your edits to the map. It is here so that they show in the pause menu too.
    if (this.placed.update()) this.sortThings();
    drawBackdrop(game, this.level, camera.view);

    camera.show(() => {
      screen.drawMap(map, 0, 0, { layer: "scenery" });
      screen.drawMap(map, 0, 0, { layer: "ground" });
      for (const thing of this.things) {
        if (!thing.gone && this.isInView(thing.box)) thing.draw();
      }
      this.turtle.draw();
      screen.drawMap(map, 0, 0, { layer: "front" });
      this.particles.draw();
    });
  }

  /** A type that is not in KINDS is scenery. One with no sprite is left out. */
  private makeThing(place: MapObject) {
    if (place.type === "turtle" || !this.game.assets.has("sprite", place.type)) return undefined;
    return new (KINDS[place.type] ?? Thing)(this, place);
  }

  private sortThings() {
    const order = Object.keys(KINDS);
    this.things = [...this.placed.all].sort((a, b) => order.indexOf(a.type) - order.indexOf(b.type));
  }

  private followTurtle() {
    const { box, onGround } = this.turtle;
    if (onGround || box.y > this.footing) this.footing = box.y;
    this.camera.follow({ x: box.x, y: Math.min(this.footing, box.y + 64) });
  }
}
