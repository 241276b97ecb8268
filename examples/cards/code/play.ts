import { Rect } from "tortuga";
import { Dragging, type Scene, ScreenButton } from "tortuga/kit";
import type { App } from "./app";
import { drawBeach } from "./beach";
import { CARD_HEIGHT, CARD_WIDTH, Card, SUITS } from "./card";
import { FOAM, GOLD, INK, WHITE } from "./colors";
import { lostScene, pauseScene, wonScene } from "./menus";
import * as rules from "./rules";

const DECK = new Rect(96, 154, CARD_WIDTH, CARD_HEIGHT);
const PILES = [new Rect(156, 154, CARD_WIDTH, CARD_HEIGHT), new Rect(196, 154, CARD_WIDTH, CARD_HEIGHT)];

// Pixels for each character and each row of a level.
const COLUMN_STEP = 16;
const ROW_STEP = 18;

export function playScene(app: App, levelIndex: number): Scene {
  const { game, skin, scenes } = app;
  const { assets, audio, screen } = game;
  const level = app.levels[levelIndex];

  const numbers = Array.from({ length: rules.HIGHEST_NUMBER }, (_, index) => index + 1);
  const cards = SUITS.flatMap((suit) => numbers.map((number) => new Card(game, suit, number, DECK)));

  let table = rules.deal(game.random.shuffle(cards), level);
  let isPlaying = false;
  const history: rules.Table[] = [];
  const shown = { score: 0 };

  const pileAt = (place: Rect) => table.piles[PILES.indexOf(place)];

  const dragging = new Dragging<Rect, Rect>(game, () => ({
    skin,
    items: [DECK, ...rules.freeCards(table)],
    targets: PILES,
    canDrag: (item) => item !== DECK,
    canDrop: (card: Card, place) => rules.fits(card, pileAt(place)),
    onDrop: play,
    onCancel: arrange,
    onSelect: turnDeck,
  }));

  const buttons = [
    new ScreenButton(game, () => ({
      skin,
      label: "Undo",
      x: 8,
      y: 164,
      width: 48,
      height: 22,
      disabled: history.length === 0,
      shortcuts: ["select", "KeyU"],
      onSelect: undo,
    })),
    new ScreenButton(game, {
      skin,
      label: "Menu",
      x: 264,
      y: 164,
      width: 48,
      height: 22,
      shortcuts: ["start", "Escape"],
      onSelect: () => scenes.push(() => pauseScene(app, levelIndex)),
    }),
  ];

  function placeOf({ column, row }: rules.Slot) {
    const columns = Math.max(...level.rows.map((line) => line.length));
    return {
      x: (screen.width - CARD_WIDTH) / 2 + (column - (columns - 1) / 2) * COLUMN_STEP,
      y: 56 + (row - (level.rows.length - 1) / 2) * ROW_STEP,
    };
  }

  /** Sends every card to where the table says it is. This animates every move, and its undoing too. */
  function arrange() {
    const free = rules.freeCards(table);
    for (const slot of table.sea) slot.card.slideTo(placeOf(slot), free.includes(slot.card));
    for (const card of table.deck) card.slideTo(DECK, false);
    for (const place of PILES) for (const card of pileAt(place)) card.slideTo(place, true);
    game.tween(shown, { score: table.score }, 0.4);
  }

  async function dealCards() {
    for (const slot of table.sea) {
      await game.wait(0.05);
      slot.card.slideTo(placeOf(slot), false);
      audio.play(assets.sound("deal"));
    }
    await game.wait(0.3);
    arrange();
    isPlaying = true;
  }

  function play(card: Card, place: Rect) {
    // The note rises with the streak.
    audio.play(assets.sound("match"), { speed: 1 + Math.min(table.streak, 8) / 8 });
    app.particles.burst(assets.particles("splash"), place.center);
    move(rules.playCard(table, card, pileAt(place)));
  }

  function turnDeck() {
    audio.play(assets.sound(table.deck.length > 0 ? "deal" : "refuse"));
    if (table.deck.length > 0) move(rules.turnDeck(table));
  }

  function move(next: rules.Table) {
    history.push(table);
    table = next;
    arrange();
    if (rules.isWon(table)) win();
    if (rules.isLost(table)) lose();
  }

  function undo() {
    table = history.pop() ?? table;
    dragging.cancel();
    arrange();
  }

  async function win() {
    isPlaying = false;
    await game.wait(0.5);
    audio.play(assets.sound("win"));
    app.particles.burst(assets.particles("confetti"), { x: 160, y: 170 });
    scenes.push(() => wonScene(app, levelIndex, table.score));
  }

  async function lose() {
    isPlaying = false;
    await game.wait(1);
    audio.play(assets.sound("lose"));
    await scenes.push(() => lostScene(app, levelIndex));
    undo();
    isPlaying = true;
  }

  function drawCards() {
    for (const place of [DECK, ...PILES]) screen.draw(assets.sprite("card").frame("place"), place.x, place.y);

    const inOrder = [...table.deck, ...table.piles.flat(), ...table.sea.map((slot) => slot.card)];
    for (const card of inOrder) if (card !== dragging.held) card.show();

    if (!isPlaying) return;
    const hinted = app.saved.hints && !dragging.held ? rules.playableCards(table) : [];
    for (const card of hinted) screen.fillRect(card.x + 8, card.bottom + 2, CARD_WIDTH - 16, 2, GOLD);

    dragging.draw();
    if (dragging.held instanceof Card) dragging.held.show();
  }

  function drawWords() {
    screen.print(level.name, 6, 4, FOAM);
    screen.print(Math.round(shown.score), 160, 4, WHITE, { align: "center" });
    screen.print(rules.turnsLeft(table), DECK.x - 7, DECK.y + 14, INK, { align: "right" });
    if (table.streak > 1) screen.print(`Streak ×${table.streak}`, 290, 4, GOLD, { align: "right" });
  }

  audio.bus("music").stop();
  audio.play(assets.sound("tune"), { loop: true, bus: "music" });
  dealCards();

  return {
    update() {
      if (isPlaying) dragging.update();
      if (isPlaying) for (const button of buttons) button.update();
    },

    draw() {
      drawBeach(game, 142);
      drawWords();
      for (const button of buttons) button.draw();
      drawCards();
    },
  };
}
