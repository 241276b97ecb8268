// A texture is drawn once and then only moved. The pipeline shows each one over those added before it.
import { clamp, defineCart, dither, Texture, Vec } from "tortuga";

/** A shaded ball with slanting bands. Pixels left as colour 0 are transparent. */
function makePlanet(x: number, y: number, radius: number, [shade, ground, band]: number[]): Texture {
  const planet = new Texture(radius * 2 + 1, radius * 2 + 1);
  planet.x = x - radius;
  planet.y = y - radius;
  planet.fillCircle(radius, radius, radius, shade);

  const light = new Vec(radius * 0.7, radius * 0.7);
  for (let row = 0; row < planet.height; row++) {
    for (let column = 0; column < planet.width; column++) {
      const isLit =
        planet.getPixel(column, row) !== 0 && light.distanceTo({ x: column, y: row }) < radius * 1.1;
      const height = (row + column / 3 + Math.sin(column / 6) * 2) / radius;
      if (isLit) planet.setPixel(column, row, Math.sin(height * 11) > 0.3 ? band : ground);
    }
  }
  return planet;
}

export default defineCart((game) => {
  const { screen, input, pipeline, random } = game;
  const { mouse } = input;

  // The screen keeps its pixels and textures never mark it, so this cart needs no `render`.
  screen.pattern = dither(0.25);
  screen.line(-20, 200, 340, 30, 2, { width: 110 });
  screen.pattern = dither(1);
  for (let star = 0; star < 120; star++) {
    screen.setPixel(random.integer(0, 319), random.integer(0, 220), random.pick([5, 13, 7]));
  }
  screen.print("Drag: move and raise    ↑ ↓: fade the top one    Z: outlines", 8, 227, 6);

  pipeline.add(makePlanet(112, 108, 66, [4, 9, 15]));
  pipeline.add(makePlanet(200, 140, 40, [3, 12, 11]));
  pipeline.add(makePlanet(262, 56, 24, [1, 8, 14]));
  pipeline.add(makePlanet(46, 176, 16, [5, 6, 7]));

  let held: Texture | undefined;
  let grip = new Vec(0, 0);

  function pickUp(): void {
    held = pipeline.textures.findLast(
      (texture) => texture.getPixel(mouse.x - texture.x, mouse.y - texture.y) !== 0,
    );
    if (!held) return;

    grip = Vec.from(mouse).subtract(held);
    // Taking it out and adding it again puts it on top.
    pipeline.remove(held);
    pipeline.add(held);
  }

  return {
    update() {
      if (mouse.justPressed("left")) pickUp();
      if (held && mouse.pressed("left")) {
        held.x = clamp(mouse.x - grip.x, 0, screen.width - held.width);
        held.y = clamp(mouse.y - grip.y, 0, 224 - held.height);
      }

      const top = pipeline.textures[pipeline.textures.length - 1];
      if (input.pressed("up")) top.alpha = Math.min(top.alpha + 0.02, 1);
      if (input.pressed("down")) top.alpha = Math.max(top.alpha - 0.02, 0.2);

      if (input.justPressed("primary")) game.overlays.pipeline = !game.overlays.pipeline;
    },
  };
});
