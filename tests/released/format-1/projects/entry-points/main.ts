// A page for each of the further entry points, and one for shaders and filters. Right turns the page.
import { defineCart, OutlineFilter, rgb, ShaderFilter, Surface, Texture } from "tortuga";
import { Mesh, Model, PerspectiveCamera, Quaternion, Scene, Vec3 } from "tortuga/3d";
import { Gradient, hsl, mix, namedPalette, nearestColor } from "tortuga/color";
import { DistanceShape, IsometricView, Noise, paint } from "tortuga/procedural";

export default defineCart((game) => {
  const { screen, assets } = game;

  const scene = new Scene();
  scene.light = { direction: new Vec3(-1, -2, -3) };
  const crate = scene.add(new Model(Mesh.box(), { texture: Surface.fromHex("9a a9", 2) }));
  scene.add(new Model(Mesh.sphere(0.5), { color: rgb(90, 200, 255), alpha: 0.6 })).position.x = 0.9;
  const camera = new PerspectiveCamera();
  camera.position = new Vec3(0, 1.2, 2.2);
  camera.lookAt(crate.position);

  const hills = new Noise(game.random.next(), { size: 30, octaves: 3 });

  const badge = new Texture(24, 24);
  badge.fillCircle(12, 12, 10, 8);
  const ripple = new ShaderFilter(assets.shader("ripple"), { padding: 4 });
  Object.assign(badge, { x: 36, y: 20, filters: [ripple, new OutlineFilter(7, 1)] });

  function solids(): void {
    crate.rotation = Quaternion.fromEuler(0, 0.5 + game.time, 0);
    scene.render(screen, camera);
  }

  function colors(): void {
    const palette = namedPalette("Endesga 32");
    new Gradient([2, { at: 0.7, color: 14 }, 9]).fillLinear(screen, { x: 0, y: 0 }, { x: 0, y: 64 }, { dither: true });
    for (let step = 0; step < 12; step++) {
      const color = hsl(step * 30, 0.8, 0.5);
      screen.fillRect(step * 8, 0, 8, 8, color);
      screen.fillRect(step * 8, 8, 8, 8, palette.get(nearestColor(color, palette)));
      screen.fillRect(step * 8, 16, 8, 8, mix(8, 12, step / 11, "lab"));
    }
  }

  function generated(): void {
    const { box, circle } = DistanceShape;
    paint(screen, (x, y) => (hills.at(x, y) > 0 ? 11 : 12));
    box(20, 14, 3).union(circle(7).translate(15, 0), 6).rotate(game.time).translate(22, 30).fill(screen, 8);
    new IsometricView({ x: 72, y: 30 }, { tileWidth: 16 }).draw(screen, [
      { x: 0, y: 0, z: 1, color: { top: 15, left: 9, right: 4 } },
      { x: 0, y: 0, z: 0, width: 2, depth: 2, color: 6 },
    ]);
  }

  function shaded(): void {
    ripple.uniforms.Time = game.time;
    screen.drawShader(assets.shader("bands"), 0, 0, 96, 64, { uniforms: { Tint: [0.3, 0.8, 1] } });
  }

  const pages = [solids, colors, generated, shaded];
  let page = 0;

  return {
    update() {
      if (!game.input.justPressed("right") || page === pages.length - 1) return;
      if (pages[++page] === shaded) game.pipeline.add(badge);
    },

    render() {
      screen.clear(2);
      pages[page]();
    },
  };
});
