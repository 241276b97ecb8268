import { AnimationPlayer, type Game, type Point, Rect, type TileMap, Vec } from "tortuga";

export interface Tuning {
  runSpeed: number;
  acceleration: number;
  jumpSpeed: number;
  gravity: number;
  fallSpeed: number;
  coyoteTicks: number;
  bufferTicks: number;
}

/** The player. */
export class Turtle {
  readonly box = new Rect(0, 0, 14, 14);
  readonly velocity = new Vec();
  state: "playing" | "hurt" | "cheering" = "playing";

  private readonly animation: AnimationPlayer;
  private facingLeft = false;
  private onGround = true;
  private coyoteLeft = 0;
  private bufferLeft = -1;

  constructor(
    private readonly game: Game,
    private readonly level: TileMap,
    private readonly tuning: Tuning,
  ) {
    this.animation = new AnimationPlayer(game.assets.sprite("turtle"));
  }

  startAt(place: Point) {
    this.box.x = place.x;
    this.box.bottom = place.y + this.level.tileSize;
    this.velocity.x = 0;
    this.velocity.y = 0;
    this.state = "playing";
  }

  bounce() {
    this.velocity.y = -this.tuning.jumpSpeed;
  }

  hurt() {
    this.state = "hurt";
    this.bounce();
  }

  update() {
    this.run();
    this.jump();
    this.move();

    this.animation.play(this.pose());
    this.animation.update();
  }

  draw() {
    const { frame } = this.animation;
    const x = this.box.center.x - frame.width / 2;
    this.game.screen.draw(frame, x, this.box.bottom - frame.height + 1, { flipX: this.facingLeft });
  }

  private run() {
    const { input } = this.game;
    const { runSpeed, acceleration } = this.tuning;

    const steering = Number(input.pressed("right")) - Number(input.pressed("left"));
    const direction = this.state === "playing" ? steering : 0;
    if (direction !== 0) this.facingLeft = direction < 0;

    const change = direction * runSpeed - this.velocity.x;
    this.velocity.x += Math.max(-acceleration, Math.min(change, acceleration));
  }

  private jump() {
    const { input } = this.game;
    const { coyoteTicks, bufferTicks, gravity } = this.tuning;

    const pressed =
      input.justPressed("primary") || input.justPressed("up") || input.keys.justPressed("Space");
    this.bufferLeft = pressed ? bufferTicks : this.bufferLeft - 1;
    this.coyoteLeft = this.onGround ? coyoteTicks : this.coyoteLeft - 1;

    if (this.state === "playing" && this.bufferLeft >= 0 && this.coyoteLeft >= 0) {
      this.bounce();
      this.bufferLeft = -1;
      this.coyoteLeft = -1;
    }

    // Letting go early makes a lower jump.
    const held = input.pressed("primary") || input.pressed("up") || input.keys.pressed("Space");
    if (!held && this.velocity.y < 0) this.velocity.y += gravity;
  }

  private move() {
    const { box, velocity, level, tuning } = this;
    velocity.y = Math.min(velocity.y + tuning.gravity, tuning.fallSpeed);

    if (this.state === "hurt") {
      box.y += velocity.y;
      return;
    }

    const dropThrough = this.game.input.pressed("down");
    this.onGround = level.moveAndSlide(box, velocity, { dropThrough }).bottom;
    box.left = Math.max(box.left, 0);
    box.right = Math.min(box.right, level.width * level.tileSize);
  }

  private pose() {
    if (this.state === "hurt") return "hurt";
    if (!this.onGround) return this.velocity.y < 0 ? "jump" : "fall";
    if (this.state === "cheering") return "cheer";
    return Math.abs(this.velocity.x) > 0.1 ? "run" : "idle";
  }
}
