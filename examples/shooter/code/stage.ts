import type { DrawOptions, Game, Point, SoundPlayer, Surface } from "tortuga";
import { Particles } from "./particles";
import { Sky } from "./sky";
import type { Tuning } from "./tuning";

/** The sights and sounds that every scene shares. Nothing here affects who wins. */
export class Stage {
  readonly sky: Sky;
  readonly particles = new Particles();

  private music?: SoundPlayer;
  private shaking = 0;
  private readonly playedThisTick = new Set<string>();

  constructor(
    private readonly game: Game,
    private readonly tuning: Tuning,
  ) {
    this.sky = new Sky(game);
    game.audio.bus("music").volume = 0.7;
  }

  /** Plays an effect, at most once a tick: ten explosions together would be deafening. */
  play(name: string) {
    if (this.playedThisTick.has(name)) return;

    this.playedThisTick.add(name);
    this.game.audio.play(this.game.assets.sound(name));
  }

  /** Changes the song, unless it is the one playing. */
  playMusic(name: string, { loop = true } = {}) {
    const song = this.game.assets.sound(name);
    if (this.music?.sound === song) return;

    this.stopMusic();
    this.music = this.game.audio.play(song, { loop, bus: "music" });
  }

  stopMusic() {
    this.music?.stop(0.4);
    this.music = undefined;
  }

  pauseMusic(paused: boolean) {
    if (paused) this.music?.pause();
    else this.music?.play();
  }

  shake(pixels: number) {
    this.shaking = Math.max(this.shaking, pixels * this.tuning.shake);
  }

  update() {
    this.sky.update();
    this.particles.update();
    this.playedThisTick.clear();
    this.shaking *= 0.88;
  }

  /** Draws the background, and leaves the camera shaken for the scene that goes on top. */
  draw() {
    const { screen } = this.game;
    screen.camera = { x: 0, y: 0 };
    this.sky.draw();

    // The direction comes from the fading strength, so a paused game holds still.
    const angle = Math.log(this.shaking + 0.001) * 19;
    screen.camera.x = Math.round(Math.cos(angle) * this.shaking);
    screen.camera.y = Math.round(Math.sin(angle) * this.shaking);
    this.particles.draw(screen);
  }

  /** Draws a picture with its middle at a place. */
  drawAt(picture: Surface, { x, y }: Point, options?: DrawOptions) {
    this.game.screen.draw(picture, x - (picture.width >> 1), y - (picture.height >> 1), options);
  }
}
