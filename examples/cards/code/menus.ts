import { Dialogue, Menu, type MenuOptions, type Scene } from "tortuga/kit";
import type { App } from "./app";
import { playScene } from "./play";
import { titleScene } from "./title";

/** A menu over the scene beneath it. Its options are asked for in every tick, so they are always fresh. */
function menuScene(app: App, options: () => MenuOptions): Scene {
  const menu = new Menu(app.game, () => ({ skin: app.skin, rowHeight: 17, width: 150, ...options() }));
  return {
    isOverlay: true,
    update: () => menu.update(),
    draw(isCovered) {
      if (!isCovered) menu.draw();
    },
  };
}

function startLevel(app: App, index: number) {
  app.goTo(() => playScene(app, index));
}

export function levelsScene(app: App): Scene {
  const { levels } = app;
  const { best } = app.saved;

  return menuScene(app, () => ({
    title: "Where to?",
    y: 60,
    onBack: () => app.scenes.pop(),
    items: levels.map((level, index) => ({
      label: level.name,
      detail: best[level.name] ?? "",
      // Winning a level opens the next.
      disabled: index > 0 && !best[levels[index - 1].name],
      onSelect: () => startLevel(app, index),
    })),
  }));
}

export function optionsScene(app: App): Scene {
  const { saved } = app;

  return menuScene(app, () => ({
    title: "Options",
    onBack: () => app.scenes.pop(),
    items: [
      { type: "slider", label: "Volume", value: saved.volume, onChange: (volume) => app.save({ volume }) },
      { type: "switch", label: "Music", value: saved.music, onChange: (music) => app.save({ music }) },
      { type: "switch", label: "Hints", value: saved.hints, onChange: (hints) => app.save({ hints }) },
    ],
  }));
}

export function pauseScene(app: App, index: number): Scene {
  return menuScene(app, () => ({
    title: "Paused",
    onBack: () => app.scenes.pop(),
    items: [
      { label: "Carry on", onSelect: () => app.scenes.pop() },
      { label: "Deal again", onSelect: () => startLevel(app, index) },
      { label: "Options", onSelect: () => app.scenes.push(() => optionsScene(app)) },
      { label: "Leave", onSelect: () => app.goTo(titleScene) },
    ],
  }));
}

export function wonScene(app: App, index: number, score: number): Scene {
  const { levels } = app;
  const { name } = levels[index];
  const isRecord = score > (app.saved.best[name] ?? 0);
  if (isRecord) app.save({ best: { ...app.saved.best, [name]: score } });

  const next = { label: "Next level", onSelect: () => startLevel(app, index + 1) };
  return menuScene(app, () => ({
    title: isRecord ? `A new best: ${score}!` : `Cleared, with ${score}`,
    y: 46,
    items: [
      ...(index + 1 < levels.length ? [next] : []),
      { label: "Deal again", onSelect: () => startLevel(app, index) },
      { label: "Leave", onSelect: () => app.goTo(titleScene) },
    ],
  }));
}

/** It is popped only when the player wants to undo. */
export function lostScene(app: App, index: number): Scene {
  return menuScene(app, () => ({
    title: "The tide came in",
    y: 46,
    items: [
      { label: "Deal again", onSelect: () => startLevel(app, index) },
      { label: "Undo", onSelect: () => app.scenes.pop() },
      { label: "Leave", onSelect: () => app.goTo(titleScene) },
    ],
  }));
}

export function helpScene({ game, scenes, skin }: App): Scene {
  const dialogue = new Dialogue(game, { skin, speed: 60 });
  const crab = { name: "Crab", portrait: game.assets.sprite("portrait").frame() };

  async function explain() {
    await dialogue.say(
      "Clear the sea! Drag a card to a pile whose number is [gold]one higher or lower[/gold]. 10 and 1 are neighbours.",
      crab,
    );
    await dialogue.say(
      "Stuck? [gold]Tap the deck[/gold] for two new cards. It does not last for ever.",
      crab,
    );
    await dialogue.say(
      "Long streaks score more, and a card on [gold]its own suit[/gold] scores double.",
      crab,
    );
    await dialogue.say(
      "With keys, the [foam]arrows[/foam] move, [foam]Z[/foam] picks up and puts down, and [foam]Shift[/foam] undoes.",
      crab,
    );
    scenes.pop();
  }

  explain();
  return { isOverlay: true, update: () => dialogue.update(), draw: () => dialogue.draw() };
}
