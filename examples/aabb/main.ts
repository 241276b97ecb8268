// Two axis-aligned bounding boxes (AABBs) overlap only when they do so both across and down.
import { defineCart, Rect } from "tortuga";

const SPEED = 2;
const ROOM = new Rect(20, 20, 300, 204);

export default defineCart((game) => {
  const { screen, input } = game;
  const block = new Rect(130, 90, 110, 80);
  const player = new Rect(44, 40, 70, 56);

  function move(): void {
    if (input.mouse.pressed("left")) player.center = input.mouse;
    player.moveBy(input.direction().scale(SPEED));

    player.keepInside(ROOM);
  }

  /** Draws two boxes, and in yellow whatever they share. */
  function drawPair(still: Rect, moving: Rect): void {
    still.fill(screen, 12);
    moving.fill(screen, 8);
    moving.intersection(still)?.fill(screen, 10);
  }

  // A box's shadows on the two rulers. Each shows one half of the test.
  const across = (box: Rect): Rect => new Rect(box.x, 7, box.width, 6);
  const down = (box: Rect): Rect => new Rect(7, box.y, 6, box.height);

  return {
    update: move,

    render() {
      screen.clear(0);
      ROOM.fill(screen, 2);

      for (const box of [block, player]) {
        across(box).union(box).draw(screen, 5);
        down(box).union(box).draw(screen, 5);
      }
      drawPair(across(block), across(player));
      drawPair(down(block), down(player));
      drawPair(block, player);

      const hit = player.overlaps(block);
      screen.print(hit ? "Overlapping!" : "Apart", 170, 192, hit ? 10 : 13, {
        align: "center",
        scale: 2,
        outline: 0,
      });
      screen.print("Arrows or drag: move the red box", 8, 227, 6);
    },
  };
});
