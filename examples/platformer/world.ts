import { AnimationPlayer, type Game, type MapObject, Rect, type TileMap, type Vec } from "tortuga";
import { glide, viewOf } from "./camera";
import { Coin } from "./coin";
import { Crab } from "./crab";
import { type Tuning, Turtle } from "./turtle";

/** One go at the level: everything in it, and the rules between them. */
export class World {
  readonly turtle: Turtle;
  readonly coins: Coin[];
  readonly camera: Vec;
  score = 0;
  won = false;

  private readonly level: TileMap;
  private readonly crabs: Crab[];
  private readonly palms: MapObject[];
  private readonly checkpoints: MapObject[];
  private readonly goals: Rect[];
  private readonly palm: AnimationPlayer;
  private readonly flag: AnimationPlayer;
  private checkpoint: { x: number; y: number };

  constructor(
    private readonly game: Game,
    tuning: Tuning,
  ) {
    // All of these are objects, placed in assets/island.map.
    const level = game.assets.map("level");
    this.coins = level.objects("coin").map((place) => new Coin(game, place));
    this.crabs = level.objects("crab").map((place) => new Crab(game, level, place));
    this.goals = level.objects("goal").map((place) => Rect.from(place));
    this.palms = level.objects("palm");
    this.checkpoints = level.objects("checkpoint");
    this.checkpoint = level.objects("start")[0] ?? { x: 0, y: 0 };

    this.level = level;
    this.palm = new AnimationPlayer(game.assets.sprite("palm"));
    this.flag = new AnimationPlayer(game.assets.sprite("flag"));

    this.turtle = new Turtle(game, level, tuning);
    this.turtle.startAt(this.checkpoint);
    this.camera = viewOf(this.turtle.box, game.screen, level);
  }

  update() {
    const { turtle, level } = this;
    turtle.update();
    for (const coin of this.coins) coin.update();
    for (const crab of this.crabs) crab.update();
    this.palm.update();
    this.flag.update();

    if (turtle.state === "playing") {
      this.takeCoins();
      this.meetCrabs();
      this.passLandmarks();
    }

    if (turtle.box.top > (level.height + 3) * level.tileSize) turtle.startAt(this.checkpoint);
    glide(this.camera, viewOf(turtle.box, this.game.screen, level));
  }

  draw() {
    const { screen } = this.game;
    screen.camera = this.camera;

    for (const { x, y } of this.palms) screen.draw(this.palm.frame, x, y);
    for (const { x, y } of this.goals) screen.draw(this.flag.frame, x, y);
    screen.drawMap(this.level, 0, 0, { layer: "scenery" });
    screen.drawMap(this.level, 0, 0, { layer: "ground" });

    for (const coin of this.coins) coin.draw();
    for (const crab of this.crabs) crab.draw();
    this.turtle.draw();

    screen.drawMap(this.level, 0, 0, { layer: "front" });
    screen.camera = { x: 0, y: 0 };
  }

  private takeCoins() {
    for (const coin of this.coins) {
      if (coin.taken || !coin.box.overlaps(this.turtle.box)) continue;
      coin.take();
      this.score++;
    }
  }

  private meetCrabs() {
    const { turtle } = this;
    const crabs = this.crabs.filter((crab) => !crab.squashed && crab.box.overlaps(turtle.box));
    if (crabs.length === 0) return;

    if (turtle.velocity.y > 0) {
      for (const crab of crabs) crab.squash();
      turtle.bounce();
    } else {
      turtle.hurt();
    }
  }

  private passLandmarks() {
    const { turtle } = this;
    for (const place of this.checkpoints) {
      if (turtle.box.x > place.x && place.x > this.checkpoint.x) this.checkpoint = place;
    }

    if (this.goals.some((goal) => goal.overlaps(turtle.box))) {
      this.won = true;
      turtle.state = "cheering";

      const { storage } = this.game;
      storage.set("best", Math.max(this.score, storage.get("best", 0)));
    }
  }
}
