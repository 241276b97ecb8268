// The rules know nothing of the screen. A move makes a new table and leaves the old one
// as it was, so undo only has to keep the old ones.
import type { Card } from "./card";

export const HIGHEST_NUMBER = 10;
const POINTS = 10;
const POINTS_FOR_A_SPARE_TURN = 50;

/** One entry of assets/levels.yaml. */
export interface Level {
  name: string;
  turns: number;
  rows: readonly string[];
}

/** A card in the sea, with its place in the level's rows. */
export interface Slot {
  card: Card;
  column: number;
  row: number;
}

export interface Table {
  sea: Slot[];
  deck: Card[];
  piles: Card[][];
  /** How many cards have been played since the deck was last turned. */
  streak: number;
  score: number;
}

export function deal(cards: Card[], level: Level): Table {
  const places = level.rows.flatMap((line, row) =>
    [...line].flatMap((symbol, column) => (symbol === "#" ? [{ column, row }] : [])),
  );
  if (places.length + 2 > cards.length)
    throw new Error(`A level has room for ${cards.length - 2} cards at most.`);

  const sea = places.map((place, index) => ({ ...place, card: cards[index] }));
  const [left, right, ...rest] = cards.slice(sea.length);
  return { sea, piles: [[left], [right]], deck: rest.slice(0, level.turns * 2), streak: 0, score: 0 };
}

/** The cards in the sea that no other covers. */
export function freeCards({ sea }: Table): Card[] {
  const covers = (over: Slot, under: Slot) =>
    over.row === under.row + 1 && Math.abs(over.column - under.column) < 2;
  return sea.filter((slot) => !sea.some((other) => covers(other, slot))).map((slot) => slot.card);
}

/** A card goes on one that is one higher or lower. The highest and 1 are neighbours too. */
export function fits(card: Card, pile: Card[]): boolean {
  const gap = Math.abs(card.number - pile[pile.length - 1].number);
  return gap === 1 || gap === HIGHEST_NUMBER - 1;
}

export function playableCards(table: Table): Card[] {
  return freeCards(table).filter((card) => table.piles.some((pile) => fits(card, pile)));
}

export function turnsLeft(table: Table): number {
  return Math.ceil(table.deck.length / 2);
}

/** Each card of a streak scores more than the last, and twice as much on its own suit. */
export function playCard(table: Table, card: Card, onto: Card[]): Table {
  const sea = table.sea.filter((slot) => slot.card !== card);
  const piles = table.piles.map((pile) => (pile === onto ? [...pile, card] : pile));
  const streak = table.streak + 1;

  const points = POINTS * streak * (card.suit === onto.at(-1)?.suit ? 2 : 1);
  const bonus = sea.length === 0 ? POINTS_FOR_A_SPARE_TURN * turnsLeft(table) : 0;
  return { ...table, sea, piles, streak, score: table.score + points + bonus };
}

/** Puts a new card on each pile. */
export function turnDeck(table: Table): Table {
  const piles = table.piles.map((pile, index) => [...pile, ...table.deck.slice(index, index + 1)]);
  return { ...table, piles, deck: table.deck.slice(2), streak: 0 };
}

export function isWon(table: Table): boolean {
  return table.sea.length === 0;
}

export function isLost(table: Table): boolean {
  return !isWon(table) && table.deck.length === 0 && playableCards(table).length === 0;
}
