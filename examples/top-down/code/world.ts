import { type Game, Rect, type TileMap } from "tortuga";
import { Camera, DepthSorter, type Dialogue, MapThings } from "tortuga/kit";
import { GOLD, INK } from "./colors";
import { Hero } from "./hero";
import { Thing } from "./thing";
import { treesInView } from "./tree";
import type { Tuning } from "./tuning";

/** The map, and everything on it. */
export class World {
  readonly hero: Hero;

  private readonly map: TileMap;
  private readonly camera: Camera;
  private readonly sorter = new DepthSorter();
  private readonly things: MapThings<Thing>;

  constructor(
    private readonly game: Game,
    private readonly dialogue: Dialogue,
    private readonly tuning: Tuning,
  ) {
    const map = game.assets.map("glade");
    const [start] = map.objects("start");

    this.map = map;
    this.hero = new Hero(game, start ? Rect.from(start).center : { x: 40, y: 40 });
    // Play from here, in the map editor, chooses a cell to start in.
    const chosen = game.startPlace;
    if (chosen && game.assets.map(chosen.map) === map)
      this.hero.box.center = map.pointAt(chosen.column + 0.5, chosen.row + 0.5);
    game.watchPlayer(map, this.hero.box);
    this.things = new MapThings(map, (object) =>
      game.assets.has("sprite", object.type) ? new Thing(game, object) : undefined,
    );
    this.camera = new Camera(game, { bounds: map, deadZone: { width: 24, height: 16 } });
  }

  say(text: string) {
    this.hero.stand();
    this.dialogue.say(text);
  }

  play(sound: string) {
    this.game.audio.play(this.game.assets.sound(sound));
  }

  update() {
    const { hero } = this;
    const obstacles = this.things.all.filter(({ solid }) => solid).map(({ box }) => box);
    hero.walk(this.tuning.walkSpeed, this.map, obstacles);
    this.camera.follow(hero.box.center);

    for (const thing of this.things.all) {
      thing.animation.update();
      if (thing.box.overlaps(hero.box)) thing.behavior.onTouch?.(thing, this);
      if (thing.gone) this.things.remove(thing);
    }

    const faced = this.facedThing();
    if (faced && this.game.input.justPressed("primary")) faced.behavior.onUse?.(faced, this);
  }

  draw() {
    const { game, map, sorter } = this;

    // Follows your edits to the map. It is here so that they show during a conversation too.
    this.things.update();
    game.screen.clear();

    this.camera.show(() => {
      game.screen.drawMap(map);

      // What stands lower on the screen is nearer, so it is drawn later.
      for (const each of [...treesInView(game, map), ...this.things.all, this.hero]) {
        sorter.add(each.box.bottom, () => each.draw());
      }
      sorter.draw();

      if (this.facedThing() && !this.dialogue.isOpen) {
        const { center, bottom } = this.hero.box;
        game.screen.print("Z", center.x + 10, bottom - 30, GOLD, { outline: INK });
      }
    });
  }

  private facedThing() {
    const reach = this.hero.ahead(this.tuning.reach);
    return this.things.all.find(({ solid, behavior, box }) => solid && behavior.onUse && box.overlaps(reach));
  }
}
