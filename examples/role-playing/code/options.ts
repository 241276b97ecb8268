import { Menu, type MenuOptions, type Scenes } from "tortuga/kit";
import { type App, LANGUAGES } from "./app";

/** A scene that is one menu, over the scene that opened it. */
function menuScene(app: App, options: (scenes: Scenes) => MenuOptions) {
  return (scenes: Scenes) => {
    const menu = new Menu(app.game, () => ({
      skin: app.skin,
      width: 184,
      onBack: () => scenes.pop(),
      ...options(scenes),
    }));
    return { isOverlay: true, update: () => menu.update(), draw: () => menu.draw() };
  };
}

export function optionsScene(app: App) {
  return menuScene(app, (scenes) => ({
    title: app.label("options"),
    items: [
      {
        type: "choice",
        label: app.label("language"),
        value: app.settings.language,
        choices: Object.fromEntries(LANGUAGES.map((code) => [code, app.words(code).language])),
        onChange: (language) => app.change({ language }),
      },
      {
        type: "slider",
        label: app.label("volume"),
        value: app.settings.volume,
        onChange: (volume) => app.change({ volume }),
      },
      {
        type: "slider",
        label: app.label("music-volume"),
        value: app.settings.music,
        onChange: (music) => app.change({ music }),
      },
      { label: app.label("controls"), onSelect: () => scenes.push(controlsScene(app)) },
      { label: app.label("back"), onSelect: () => scenes.pop() },
    ],
  }));
}

function controlsScene(app: App) {
  const { actions } = app;

  return menuScene(app, (scenes) => ({
    title: app.label("controls"),
    items: [
      ...actions.names.map((action) => ({
        type: "rebind" as const,
        label: app.label(action),
        prompt: app.label("press"),
        actions,
        action,
      })),
      { label: app.label("reset"), onSelect: () => actions.reset() },
      { label: app.label("back"), onSelect: () => scenes.pop() },
    ],
  }));
}
