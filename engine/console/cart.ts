import type { Game } from "./game";

/** What a cart does in each tick: `update` and then `render`, 60 times a second on any monitor. */
export interface CartLoop {
  /** Reads the input and moves the game on by one tick. */
  update?(): void;
  /** Draws the game. The screen keeps its pixels between ticks, so most carts clear it first. */
  render?(): void;
}

/** A game's code, as `defineCart` gives it. */
export interface Cart {
  /** @internal */
  readonly setup: (game: Game) => CartLoop | undefined;
}

/**
 * Makes a cart, which the project's entry file exports as its default. `setup` runs once, before the
 * first tick, and returns what runs in every tick.
 *
 * @example
 * export default defineCart((game) => {
 *   let x = 0;
 *   return {
 *     update() {
 *       if (game.input.pressed("right")) x += 2;
 *     },
 *     render() {
 *       game.screen.clear();
 *       game.screen.fillCircle(x, 100, 8, 9);
 *     },
 *   };
 * });
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a setup that only draws once returns nothing.
export function defineCart(setup: (game: Game) => CartLoop | void): Cart {
  return { setup } as Cart;
}

/** @internal Runs the setup of what an entry file exported, which may be anything. */
export function startCart(cart: unknown, game: Game): CartLoop {
  const setup = (cart as Partial<Cart> | undefined)?.setup;
  if (typeof setup !== "function") {
    throw new TypeError("This file exports no cart. Write: export default defineCart((game) => { ... });");
  }

  const loop = setup(game) ?? {};
  if ("then" in Object(loop)) {
    throw new TypeError("A cart's setup cannot be async. Call an async function from it instead.");
  }

  const isStep = (step: unknown) => step === undefined || typeof step === "function";
  if (typeof loop !== "object" || !isStep(loop.update) || !isStep(loop.render)) {
    throw new TypeError("A cart's setup must return { update() { ... }, render() { ... } }.");
  }
  return loop;
}
