import { type Cell, type Game, type MapObject, Rect, type TileMap } from "tortuga";
import { Camera, DepthSorter, fade, MapThings, Particles, type Scenes } from "tortuga/kit";
import type { App } from "./app";
import { INK } from "./colors";
import { Hero } from "./hero";
import { Hud } from "./hud";
import { Lighting } from "./lighting";
import type { Progress } from "./progress";
import { arrive } from "./story";
import { Talk } from "./talk";
import { Thing } from "./thing";
import { useDoor, useThing } from "./use";
import { cellOf, middleOf, Walker } from "./walker";
import { chase } from "./wisps";

/** A line of assets/rooms/rooms.yaml. */
interface Mood {
  music?: string;
  light?: number[];
  snow?: boolean;
  dark?: boolean;
}

export function roomScene(app: App, progress: Progress) {
  return (scenes: Scenes) => new Room(app, scenes, progress);
}

/** The scene in which you play: one map, and everything on it. */
export class Room {
  readonly game: Game;
  readonly map: TileMap;
  readonly hero: Hero;
  readonly wisps: MapThings<Walker, "wisp">;
  /** Things that a script has brought, which are not on the map. */
  readonly guests: Thing[] = [];
  readonly camera: Camera;
  readonly lighting: Lighting;
  readonly talk: Talk;
  /** While a script runs, the player and the wisps wait. */
  isBusy = false;

  private readonly particles: Particles;
  private readonly hud: Hud;
  private readonly placed: MapThings<Thing>;

  constructor(
    readonly app: App,
    readonly scenes: Scenes,
    readonly progress: Progress,
  ) {
    const { game } = app;
    const map = game.assets.map(progress.room);
    const [start] = [...map.objects("spawn"), ...map.objects("door")];

    this.game = game;
    this.map = map;
    this.hero = new Hero(game, "hero", progress.cell ?? cellOf(game, Rect.from(start).center));
    this.placed = new MapThings(map, (object) => this.makeThing(object));
    this.wisps = new MapThings(
      map,
      (object) => {
        const { position, light } = new Thing(game, object);
        return new Walker(game, "wisp", cellOf(game, position), light);
      },
      "wisp",
    );
    this.hero.faceOpenWay(this);
    game.watchPlayer(map, this.hero.box);

    this.camera = new Camera(game, { bounds: map, smoothing: 0.4 });
    this.camera.jumpTo(this.hero.position);
    this.lighting = new Lighting(game);
    this.particles = new Particles(game);
    this.talk = new Talk(app, progress);
    this.hud = new Hud(this);

    if (this.mood.music) app.playMusic(this.mood.music);
    this.run(arrive);
  }

  get mood(): Mood {
    const moods: Record<string, Mood> = this.game.assets.data("rooms");
    return moods[this.progress.room] ?? {};
  }

  get things() {
    return [...this.placed.all, ...this.guests];
  }

  get everyone() {
    return [...this.things, ...this.wisps.all, this.hero];
  }

  /** Runs a cutscene or a conversation to its end. */
  async run(script: (room: Room) => Promise<void>) {
    this.isBusy = true;
    this.hero.path = [];
    await script(this);
    this.isBusy = false;
  }

  /** Goes to another room, and saves the game there. */
  goTo(room: string, cell?: Cell) {
    const progress = { ...this.progress, room, cell };
    this.game.storage.set("progress", progress);
    this.scenes.go(roomScene(this.app, progress), fade({ seconds: 0.5, color: INK }));
  }

  /** Names a thing in `progress.done`. */
  keyOf(thing: Thing) {
    return `${this.progress.room} ${thing.id}`;
  }

  burst(effect: string, { box }: Thing, scale = 1) {
    this.particles.burst(this.game.assets.particles(effect), box.center, { scale });
  }

  doorAt(cell: Cell) {
    return this.map.objects("door").find((door) => Rect.from(door).contains(middleOf(this.game, cell)));
  }

  thingAt(cell: Cell) {
    return this.things.find((thing) => thing.blocks(middleOf(this.game, cell)));
  }

  isFree(cell: Cell) {
    if (this.doorAt(cell)) return true;

    const { column, row } = cell;
    const isOnMap = this.map.get(column, row) !== ".";
    return isOnMap && !this.map.hasFlag(column, row, "solid") && !this.thingAt(cell);
  }

  /** A way round walls and things. Its last cell may hold a thing, to walk up to. */
  findPath(from: Cell, to: Cell) {
    const cost = (column: number, row: number) =>
      (column === to.column && row === to.row) || this.isFree({ column, row }) ? 1 : Infinity;
    return this.map.findPath(from, to, { cost }) ?? [];
  }

  use(cell: Cell) {
    const thing = this.thingAt(cell);
    if (thing) this.run(() => useThing(this, thing));
  }

  stepOn(cell: Cell) {
    this.app.play("step");
    const door = this.doorAt(cell);
    if (door && !this.isBusy) this.run(() => useDoor(this, door));
  }

  update() {
    // These follow your edits to the map.
    this.placed.update();
    this.wisps.update();

    // The dialogue comes first, so that the press which closes it does not open it again.
    this.talk.dialogue.update();
    if (!this.isBusy) this.hud.update();

    this.hero.light = this.progress.bag.includes("lantern") ? this.app.tuning.lanternRange * 12 : 20;
    this.hero.update(this);
    if (!this.isBusy && this.app.actions.justPressed("use")) this.use(this.hero.ahead);
    if (!this.isBusy && this.wisps.all.length > 0) chase(this);

    const { assets } = this.game;
    for (const { animation, box } of this.everyone) {
      animation.update();
      if (animation.animation === "lit")
        this.particles.emit(assets.particles("flames"), { x: box.center.x, y: box.y + 16 });
    }
    if (this.mood.snow) this.particles.emit(assets.particles("snow"), this.camera.view.center);
    this.particles.update();
    this.camera.follow(this.hero.position);
  }

  draw() {
    const { screen, assets } = this.game;
    screen.clear(INK);

    this.camera.show(() => {
      screen.drawMap(this.map);

      // A pine's tile is small, so the whole tree is drawn over it.
      const sorter = new DepthSorter();
      const pine = assets.sprite("pine").frame();
      for (const { x, y } of this.map.find("T")) sorter.add(y + 16, () => screen.draw(pine, x - 8, y - 32));
      for (const thing of this.everyone) sorter.add(thing.box.bottom, () => thing.draw());
      sorter.draw();

      this.lighting.draw(this);
      this.particles.draw();
    });

    this.hud.draw();
    this.talk.dialogue.draw();
  }

  /** An object with no sprite, such as a door, is no thing. */
  private makeThing(object: MapObject) {
    if (object.type === "wisp" || !this.game.assets.has("sprite", object.type)) return undefined;

    const thing = new Thing(this.game, object);
    if (this.progress.done.has(this.keyOf(thing))) thing.open();
    return thing;
  }
}
