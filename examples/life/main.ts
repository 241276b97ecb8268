// Conway's Game of Life: a cell lives on with two or three neighbours, and is born with three.
import { defineCart, Line, Surface, Vec } from "tortuga";

const CELL = 4; // Pixels a side.
const COLUMNS = 80;
const ROWS = 56;
const TICKS_PER_GENERATION = 5;

// The world is a small surface, and a cell's colour is its state.
const EMPTY = 0;
const JUST_DIED = 2;
const NEWBORN = 10;
const GROWN = 11;

export default defineCart((game) => {
  const { screen, input, random } = game;
  const { mouse } = input;
  let world = new Surface(COLUMNS, ROWS);
  let next = new Surface(COLUMNS, ROWS);
  let generation = 0;
  let paused = false;
  let lastCell = new Vec(0, 0);

  /** The edges join, so what leaves on the right comes back on the left. */
  function isAlive(x: number, y: number): boolean {
    const state = world.getPixel((x + COLUMNS) % COLUMNS, (y + ROWS) % ROWS);
    return state === NEWBORN || state === GROWN;
  }

  function nextState(x: number, y: number): number {
    let neighbors = 0;
    for (let down = -1; down <= 1; down++) {
      for (let across = -1; across <= 1; across++) {
        if ((across !== 0 || down !== 0) && isAlive(x + across, y + down)) neighbors++;
      }
    }
    if (isAlive(x, y)) return neighbors === 2 || neighbors === 3 ? GROWN : JUST_DIED;
    return neighbors === 3 ? NEWBORN : EMPTY;
  }

  /** Fills a second surface and swaps the two, so that every cell sees the same past. */
  function replaceWorld(stateAt: (x: number, y: number) => number): void {
    for (let y = 0; y < ROWS; y++) {
      for (let x = 0; x < COLUMNS; x++) next.setPixel(x, y, stateAt(x, y));
    }
    [world, next] = [next, world];
  }

  function restart(density: number): void {
    replaceWorld(() => (random.chance(density) ? NEWBORN : EMPTY));
    generation = 0;
  }

  /** A line from where the mouse was leaves no gaps in a quick stroke. */
  function drawWithMouse(): void {
    const cell = Vec.from(mouse).scale(1 / CELL);
    if (mouse.justPressed("left") || mouse.justPressed("right")) lastCell = cell;

    const stroke = new Line(lastCell.x, lastCell.y, cell.x, cell.y);
    if (mouse.pressed("left")) stroke.draw(world, NEWBORN);
    if (mouse.pressed("right")) stroke.draw(world, EMPTY);
    lastCell = cell;
  }

  restart(0.3);

  return {
    update() {
      if (input.justPressed("primary")) paused = !paused;
      if (input.justPressed("secondary")) restart(0);
      if (input.justPressed("start")) restart(0.3);
      drawWithMouse();

      const isWaiting = paused || mouse.pressed("left") || mouse.pressed("right");
      if (!isWaiting && game.tick % TICKS_PER_GENERATION === 0) {
        replaceWorld(nextState);
        generation++;
      }
    },

    render() {
      screen.clear(0);
      screen.draw(world, 0, 0, { scale: CELL });

      const label = `Generation ${generation}${paused ? ", paused" : ""}`;
      screen.fillRect(0, 0, screen.measureText(label).width + 12, 16, 2);
      screen.print(label, 6, 2, 7);

      screen.fillRect(0, 224, screen.width, 16, 2);
      screen.print("Drag: draw   Right: erase   Z: pause   X: clear   Enter: random", 160, 227, 6, {
        align: "center",
      });
    },
  };
});
