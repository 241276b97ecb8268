// Tile memory is a grid that shows over the screen by itself: `render` never draws the land.
import { defineCart, Rect, Surface, Texture } from "tortuga";

const LAND = new Rect(0, 32, 320, 192); // Tiles anywhere else would hide the toolbar and the help.

export default defineCart((game) => {
  const { screen, input, tiles, assets, tileSize } = game;
  const { mouse } = input;

  // A tile is any surface: one of the wad's, or one that the code draws.
  const crate = new Surface(tileSize, tileSize);
  crate.clear(9);
  crate.line(0, 0, 15, 15, 4, { width: 2 });
  crate.line(15, 0, 0, 15, 4, { width: 2 });
  crate.rect(0, 0, 16, 16, 1);

  const brushes = [..."=#BW*|~"].map((symbol): Surface => assets.tile(symbol)).concat(crate);
  const buttons = brushes.map((_, index) => new Rect(8 + index * 24, 8, 16, 16));
  let brush = brushes.indexOf(crate);

  // A map fills many cells at once.
  tiles.load(assets.map("island"));

  // Only a texture shows above the tiles.
  const cursor = new Texture(tileSize, tileSize);
  cursor.rect(0, 0, tileSize, tileSize, 7);
  game.pipeline.add(cursor);

  function chooseBrush(): void {
    if (input.justPressed("primary")) brush = (brush + 1) % brushes.length;

    const pointed = buttons.findIndex((button) => button.contains(mouse));
    if (pointed >= 0 && mouse.justPressed("left")) brush = pointed;
  }

  function paint(): void {
    const column = Math.floor(mouse.x / tileSize);
    const row = Math.floor(mouse.y / tileSize);
    cursor.x = column * tileSize;
    cursor.y = row * tileSize;

    if (mouse.pressed("left")) tiles.set(column, row, brushes[brush]);
    if (mouse.pressed("right")) tiles.set(column, row, undefined);
  }

  function drawSky(): void {
    screen.clear(12);
    screen.fillCircle(280, 62, 16, 10);

    for (let cloud = 0; cloud < 4; cloud++) {
      const x = ((game.time * 8 + cloud * 100) % 400) - 50;
      const y = 54 + (cloud % 3) * 22;
      screen.fillRoundedRect(x, y, 48, 12, 6, 7);
      screen.fillCircle(x + 20, y + 1, 8, 7);
    }
  }

  return {
    update() {
      chooseBrush();
      cursor.alpha = LAND.contains(mouse) ? 1 : 0;
      if (LAND.contains(mouse)) paint();
      if (input.justPressed("secondary")) tiles.load(assets.map("island"));
    },

    render() {
      drawSky();

      screen.fillRect(0, 0, screen.width, LAND.top, 2);
      for (const [index, button] of buttons.entries()) {
        button.fill(screen, 12);
        screen.draw(brushes[index], button.x, button.y);
      }
      screen.rect(buttons[brush].x - 3, buttons[brush].y - 3, 22, 22, 7);
      screen.print("Click or Z: pick a tile", 312, 11, 6, { align: "right" });

      screen.fillRect(0, LAND.bottom, screen.width, 16, 0);
      screen.print("Click: place    Right-click: remove    X: start again", 8, 227, 6);
    },
  };
});
