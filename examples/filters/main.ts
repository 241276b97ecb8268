// One picture through each filter. Z puts the whole frame on an old television.
import {
  BlurFilter,
  ColorMatrix,
  ColorMatrixFilter,
  CrtFilter,
  defineCart,
  type Filter,
  InlineFilter,
  OutlineFilter,
  PaletteFilter,
  PixelOutlineFilter,
  ShaderFilter,
  Texture,
} from "tortuga";

function mushroom(): Texture {
  const texture = new Texture(48, 48);
  texture.fillRoundedRect(16, 22, 17, 26, 5, 15);
  texture.fillArc(24, 26, 23, Math.PI, 2 * Math.PI, 8);
  for (const [x, y, radius] of [
    [11, 19, 4],
    [24, 11, 5],
    [37, 19, 3],
  ])
    texture.fillCircle(x, y, radius, 7);
  for (const x of [20, 27]) texture.fillRect(x, 32, 2, 5, 2);
  return texture;
}

export default defineCart((game) => {
  const blur = new BlurFilter();
  const hue = new ColorMatrixFilter();
  const cycle = new PaletteFilter([1, 8, 9, 10, 7, 12]);
  const ripple = new ShaderFilter(game.assets.shader("ripple"), { padding: 4 });
  const television = new CrtFilter();

  const chains: Record<string, Filter[]> = {
    Blur: [blur],
    Hue: [hue],
    Grey: [new ColorMatrixFilter(new ColorMatrix().grayscale().contrast(1.3))],
    Palette: [cycle],
    Outlines: [new OutlineFilter(7, 2), new OutlineFilter(12, 3)],
    "One pixel": [new PixelOutlineFilter(10)],
    Inline: [new InlineFilter(1)],
    Shader: [ripple],
  };

  game.screen.clear(2);
  game.screen.print("Z turns the television on and off", 160, 220, 6, { align: "center" });
  for (const [index, [name, filters]] of Object.entries(chains).entries()) {
    const [x, y] = [22 + (index % 4) * 76, 28 + Math.floor(index / 4) * 96];
    game.pipeline.add(Object.assign(mushroom(), { x, y, filters }));
    game.screen.print(name, x + 24, y + 58, 7, { align: "center" });
  }

  return {
    update() {
      blur.radius = 3 + 3 * Math.sin(game.time * 2);
      hue.matrix.reset().rotateHue(game.time * 2);
      cycle.cycle = game.time * 4;
      ripple.uniforms.Time = game.time;
      if (game.input.justPressed("primary")) game.filters = game.filters.length > 0 ? [] : [television];
    },
  };
});
