import { AnimationPlayer, type Point, Rect, Vec } from "tortuga";
import { FOAM, WHITE } from "./colors";
import { type Controls, HANDS_OFF } from "./controls";
import type { Thing } from "./thing";
import type { World } from "./world";

type State = "playing" | "hurt" | "cheering";

/** How long nothing can hurt the turtle after it comes back. */
const SAFE_TICKS = 90;

/** The player. The numbers that it moves by are in main.ts. */
export class Turtle {
  readonly box = new Rect(0, 0, 14, 14);
  readonly velocity = new Vec();
  state: State = "playing";
  /** Ticks since the state changed. */
  stateTicks = SAFE_TICKS;
  onGround = true;
  /** The raft or stone under its feet. */
  platform?: Thing;

  private readonly animation: AnimationPlayer;
  private facingLeft = false;
  private jumpHeld = true;
  private sprung = false;
  private coyoteLeft = 0;
  private bufferLeft = -1;
  /** Above 0 it is drawn tall and thin, and below 0 flat and wide. */
  private stretch = 0;

  constructor(private readonly world: World) {
    this.animation = new AnimationPlayer(world.game.assets.sprite("turtle"));
    this.startAt(world.checkpoint);
  }

  /** `place` is the top left corner of its picture, as in the map editor. */
  startAt(place: Point) {
    this.box.x = place.x + 5;
    this.box.bottom = place.y + this.animation.frame.height;
    this.velocity.x = 0;
    this.velocity.y = 0;
    this.facingLeft = false;
    if (this.state === "hurt") this.become("playing");
  }

  leap(speed = this.world.tuning.jumpSpeed) {
    this.velocity.y = -speed;
    this.stretch = 0.3;
    this.onGround = false;
    this.platform = undefined;
    this.coyoteLeft = -1;
    this.sprung = false;
  }

  spring() {
    this.leap(this.world.tuning.springSpeed);
    this.sprung = true;
  }

  hurt() {
    if (this.state === "playing" && this.stateTicks >= SAFE_TICKS) this.knockOut("hurt", WHITE);
  }

  cheer() {
    this.become("cheering");
  }

  /** Whether its feet have just come down past a thing's top. */
  isLandingOn({ box }: Thing) {
    return this.velocity.y >= 0 && this.box.bottom - this.velocity.y <= box.top + 3;
  }

  standOn(platform: Thing) {
    this.box.bottom = platform.box.top;
    this.land(this.velocity.y);
    this.velocity.y = 0;
    this.platform = platform;
  }

  carry(step: Point) {
    this.world.map.moveAndSlide(this.box, new Vec(step.x, step.y));
  }

  update(controls: Controls) {
    const obeyed = this.state === "playing" ? controls : HANDS_OFF;
    this.stateTicks++;
    this.stretch *= 0.85;
    this.animation.play(this.pose());
    this.animation.update();

    this.run(obeyed);
    this.jump(obeyed);
    this.move(obeyed);
    if (this.state === "playing") this.meetHazards();
  }

  draw() {
    const blinking = this.state === "playing" && this.stateTicks < SAFE_TICKS;
    if (blinking && this.stateTicks % 8 < 3) return;

    const { frame } = this.animation;
    const stretch = Math.abs(this.stretch) < 0.05 ? 0 : this.stretch;
    const scale = { x: 1 - stretch, y: 1 + stretch };
    const x = this.box.center.x - (frame.width * scale.x) / 2;
    const y = this.box.bottom + 1 - frame.height * scale.y;
    this.world.game.screen.draw(frame, x, y, { flipX: this.facingLeft, scale });
  }

  private run({ direction }: Controls) {
    const { runSpeed, acceleration } = this.world.tuning;
    if (direction !== 0) this.facingLeft = direction < 0;

    const change = direction * runSpeed - this.velocity.x;
    this.velocity.x += Math.max(-acceleration, Math.min(change, acceleration));
  }

  private jump({ jump }: Controls) {
    const { coyoteTicks, bufferTicks, gravity } = this.world.tuning;
    this.bufferLeft = jump && !this.jumpHeld ? bufferTicks : this.bufferLeft - 1;
    this.coyoteLeft = this.onGround ? coyoteTicks : this.coyoteLeft - 1;
    this.jumpHeld = jump;

    if (this.state === "playing" && this.bufferLeft >= 0 && this.coyoteLeft >= 0) {
      this.leap();
      this.bufferLeft = -1;
      this.world.play("jump");
      this.kickUpDust();
    }

    // Letting go early makes a lower jump.
    if (!jump && !this.sprung && this.velocity.y < 0) this.velocity.y += gravity;
  }

  private move({ drop }: Controls) {
    const { box, velocity } = this;
    const { map, tuning } = this.world;
    const fall = Math.min(velocity.y + tuning.gravity, tuning.fallSpeed);
    velocity.y = fall;

    if (this.state === "hurt") {
      box.y += fall;
      return;
    }

    // A platform holds on only while it is stood on in every tick.
    if (!this.onGround) this.platform = undefined;
    this.onGround = false;
    if (map.moveAndSlide(box, velocity, { dropThrough: drop }).bottom) this.land(fall);
    box.left = Math.max(box.left, 0);
    box.right = Math.min(box.right, map.width * map.tileSize);
  }

  private land(speed: number) {
    this.onGround = true;
    this.platform = undefined;
    if (speed < 2.5) return;

    this.stretch = -0.06 * speed;
    this.world.play("land");
    this.kickUpDust();
  }

  private meetHazards() {
    const { map, seaLevel } = this.world;
    const { x, y } = this.box.center;
    if (y > seaLevel) this.knockOut("splash", FOAM);
    else if (map.hasFlag(x / map.tileSize, y / map.tileSize, "hurts")) this.hurt();
  }

  private knockOut(sound: string, color: number) {
    this.become("hurt");
    this.leap();
    this.world.play(sound);
    this.world.burst("ouch", this.box.center, { colors: [color] });
    this.world.camera.shake(2, 0.2);
  }

  private become(state: State) {
    this.state = state;
    this.stateTicks = 0;
  }

  private kickUpDust() {
    this.world.burst("dust", { x: this.box.center.x, y: this.box.bottom - 1 });
  }

  private pose() {
    if (this.state === "hurt") return "hurt";
    if (!this.onGround) return this.velocity.y < 0 ? "jump" : "fall";
    if (this.state === "cheering") return "cheer";
    return Math.abs(this.velocity.x) > 0.1 ? "run" : "idle";
  }
}
