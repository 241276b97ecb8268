// Each engine's own fastest way to draw many sprites, from one atlas, with nothing smoothed.
import * as Phaser from "phaser";
import * as Pixi from "pixi.js";
import type { Benchmark, Contender } from "../benchmark";
import { type Crowd, crowdOf, drawCrowd, HEIGHT, WIDTH } from "../scene";
import { asCart, copyOf, imageOf } from "./contenders";

function atlasOf({ sprites, size }: Crowd): HTMLCanvasElement {
  const atlas = Object.assign(document.createElement("canvas"), {
    width: size * sprites.length,
    height: size,
  });
  for (const [kind, sprite] of sprites.entries())
    atlas.getContext("2d")?.putImageData(imageOf(sprite), kind * size, 0);
  return atlas;
}

function withWebGl(name: string, gl: WebGLRenderingContext, render: () => void): Contender {
  const pixel = new Uint8Array(4);
  return {
    name: `${name}, WebGL rendered in software`,
    run() {
      render();
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    },
    picture: () => copyOf(gl.canvas as HTMLCanvasElement),
  };
}

async function pixi(crowd: Crowd): Promise<Contender> {
  const { size, sprites, xs, ys } = crowd;
  const renderer = new Pixi.WebGLRenderer();
  await renderer.init({ width: WIDTH, height: HEIGHT, antialias: false, background: "#000000" });

  const source = new Pixi.CanvasSource({ resource: atlasOf(crowd), scaleMode: "nearest" });
  const textures = sprites.map(
    (_, kind) => new Pixi.Texture({ source, frame: new Pixi.Rectangle(kind * size, 0, size, size) }),
  );
  const particles = new Pixi.ParticleContainer();
  for (const [n, x] of xs.entries())
    particles.addParticle(new Pixi.Particle({ texture: textures[n & 7], x, y: ys[n] }));
  return withWebGl(`PixiJS ${Pixi.VERSION} particles`, renderer.gl, () => renderer.render(particles));
}

async function phaser(crowd: Crowd): Promise<Contender> {
  const { size, sprites, xs, ys } = crowd;
  const scene = await new Promise<Phaser.Scene>((resolve) => {
    function create(this: Phaser.Scene): void {
      resolve(this);
    }
    new Phaser.Game({
      type: Phaser.WEBGL,
      width: WIDTH,
      height: HEIGHT,
      pixelArt: true,
      banner: false,
      audio: { noAudio: true },
      backgroundColor: "#000000",
      scene: { create },
    });
  });
  scene.game.loop.stop();

  const atlas = scene.textures.addCanvas("atlas", atlasOf(crowd));
  for (const kind of sprites.keys()) atlas?.add(`kind${kind}`, 0, kind * size, 0, size, size);
  const blitter = scene.add.blitter(0, 0, "atlas");
  for (const [n, x] of xs.entries()) blitter.create(x, ys[n], `kind${n & 7}`);

  const { gl } = scene.game.renderer as Phaser.Renderer.WebGL.WebGLRenderer;
  return withWebGl(`Phaser ${Phaser.VERSION} blitter`, gl, () => scene.game.step(performance.now(), 16));
}

export const comparisons: Benchmark = async () => {
  const crowd = crowdOf(10_000, 16);
  const ours = asCart((screen) => {
    screen.clear();
    drawCrowd(screen, crowd);
  });
  return [await phaser(crowd), await pixi(crowd)].map((against) => ({
    work: "10,000 masked 16×16 sprites",
    ours,
    against,
  }));
};
