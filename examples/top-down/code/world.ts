import { clamp, type Game, Rect, type TileMap } from "tortuga";
import { GOLD, INK } from "./colors";
import { Hero } from "./hero";
import type { TextBox } from "./text-box";
import { Thing } from "./thing";
import { treesInView } from "./tree";
import type { Tuning } from "./tuning";

/** The map, and everything on it. */
export class World {
  readonly hero: Hero;

  private readonly map: TileMap;
  private things: Thing[];

  constructor(
    private readonly game: Game,
    private readonly textBox: TextBox,
    private readonly tuning: Tuning,
  ) {
    const map = game.assets.map("glade");
    const [start] = map.objects("start");
    const others = map.objects().filter(({ type }) => type !== "start");

    this.map = map;
    this.hero = new Hero(game, start ? Rect.from(start).center : { x: 40, y: 40 });
    this.things = others.map((object) => new Thing(game, object));
  }

  say(text: string) {
    this.hero.stand();
    this.textBox.open(text);
  }

  play(sound: string) {
    this.game.audio.play(this.game.assets.sound(sound));
  }

  update() {
    const { hero } = this;
    const obstacles = this.things.filter(({ solid }) => solid).map(({ box }) => box);
    hero.walk(this.tuning.walkSpeed, this.map, obstacles);

    for (const thing of this.things) {
      thing.animation.update();
      if (thing.box.overlaps(hero.box)) thing.behavior.onTouch?.(thing, this);
    }
    this.things = this.things.filter(({ gone }) => !gone);

    const faced = this.facedThing();
    if (faced && this.game.input.justPressed("primary")) faced.behavior.onUse?.(faced, this);
  }

  draw() {
    const { screen } = this.game;
    screen.clear();
    screen.camera = this.view();
    screen.drawMap(this.map);

    // What stands lower on the screen is nearer, so it is drawn later.
    const standing = [...treesInView(this.game, this.map), ...this.things, this.hero];
    standing.sort((one, other) => one.box.bottom - other.box.bottom);
    for (const each of standing) each.draw();

    if (this.facedThing() && !this.textBox.isOpen) {
      const { center, bottom } = this.hero.box;
      screen.print("Z", center.x + 10, bottom - 30, GOLD, { outline: INK });
    }
    screen.camera = { x: 0, y: 0 };
  }

  private facedThing() {
    const reach = this.hero.ahead(this.tuning.reach);
    return this.things.find(({ solid, behavior, box }) => solid && behavior.onUse && box.overlaps(reach));
  }

  /** The camera follows the hero as far as the map's edges, in whole pixels so that nothing shimmers. */
  private view() {
    const { map } = this;
    const { width, height } = this.game.screen;
    const { x, y } = this.hero.box.center;

    return {
      x: clamp(Math.floor(x - width / 2), 0, map.width * map.tileSize - width),
      y: clamp(Math.floor(y - height / 2), 0, map.height * map.tileSize - height),
    };
  }
}
