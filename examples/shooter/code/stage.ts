import type { DrawOptions, Game, Point, SoundPlayer, Surface } from "tortuga";
import { Camera, type ParticleOptions, Particles } from "tortuga/kit";
import { WHITE } from "./colors";
import { Sky } from "./sky";
import type { Tuning } from "./tuning";

/** The sights and sounds that every scene shares. Nothing here affects who wins. */
export class Stage {
  readonly sky: Sky;

  private readonly particles: Particles;
  private readonly camera: Camera;
  private music?: SoundPlayer;
  private readonly playedThisTick = new Set<string>();

  constructor(
    private readonly game: Game,
    private readonly tuning: Tuning,
  ) {
    this.sky = new Sky(game);
    this.particles = new Particles(game);
    this.camera = new Camera(game);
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
    this.game.audio.play(this.game.assets.sound("blip"));
  }

  /** Plays one of the effects in assets/particles, once in each hue. It starts white hot, and cools. */
  burst(name: string, place: Point, hues: number[], options?: ParticleOptions) {
    for (const hue of hues) {
      const colors = [WHITE, hue + 3, hue + 2, hue + 2, hue + 2, hue + 1, hue + 1, hue];
      this.particles.burst(this.game.assets.particles(name), place, { colors, ...options });
    }
  }

  shake(pixels: number) {
    this.camera.shake(pixels * this.tuning.shake);
  }

  update() {
    this.sky.update();
    this.particles.update();
    this.playedThisTick.clear();
  }

  /** Draws the sky, and over it the particles and a scene, which both shake. */
  draw(drawScene: () => void) {
    this.sky.draw();
    this.camera.show(() => {
      this.particles.draw();
      drawScene();
    });
  }

  /** Draws a picture with its middle at a place. */
  drawAt(picture: Surface, { x, y }: Point, options?: DrawOptions) {
    this.game.screen.draw(picture, x - (picture.width >> 1), y - (picture.height >> 1), options);
  }
}
