import {
  Eraser,
  FastForward,
  Gamepad2,
  Gauge,
  Layers,
  MapPinOff,
  Palette,
  Pause,
  Play,
  RotateCcw,
  Undo2,
  Volume2,
  VolumeX,
} from "lucide-react";
import type { Command } from "../../base/commands/registry";
import { type Preferences, setPreferences, usePreferences } from "../../base/preferences/store";
import { askChoice } from "../../base/ui/questions";
import { setStart, useStart } from "../../model/game/start";
import { isGameFolded, showGame } from "../../model/layout/store";
import type { OverlayChoice } from "../messages/frame-messages";
import { GAME_KEYS } from "../messages/game-keys";
import { frameLink } from "./link/frame-link";
import { fillWindow, popOut, returnToEditor } from "./place-commands";
import { usePreview } from "./state/preview-store";
import { useTimeline } from "./state/timeline-store";
import { TIMELINE_COMMANDS } from "./timeline/commands";

function hasGame(): boolean {
  return frameLink() !== undefined;
}

function isHalted(): boolean {
  const { paused, crash } = usePreview.getState();
  return paused || crash !== undefined || isGameFolded();
}

function restartGame(): void {
  showGame();
  usePreview.setState({ paused: false });
  frameLink()?.send({ type: "restart" });
}

function runGame(): void {
  showGame();
  if (usePreview.getState().crash) frameLink()?.send({ type: "carryOn" });
  usePreview.setState({ paused: false });
}

export const play: Command = {
  id: "game.play",
  title: "Play with the keyboard",
  icon: Gamepad2,
  keys: [GAME_KEYS.play],
  context: "anywhere",
  enabled: hasGame,
  run() {
    runGame();
    frameLink()?.giveKeyboard();
  },
};

const leave: Command = {
  id: "game.leave",
  title: "Give the keyboard back to the editor",
  keys: [GAME_KEYS.leave],
  context: "anywhere",
  enabled: hasGame,
  run: returnToEditor,
};

export const pause: Command = {
  id: "game.pause",
  get title() {
    return isHalted() ? "Run" : "Pause";
  },
  get icon() {
    return isHalted() ? Play : Pause;
  },
  keys: [GAME_KEYS.pause],
  context: "anywhere",
  enabled: hasGame,
  run: () => (isHalted() ? runGame() : usePreview.setState({ paused: true })),
};

export const restart: Command = {
  id: "game.restart",
  title: "Restart",
  icon: RotateCcw,
  keys: [GAME_KEYS.restart],
  context: "anywhere",
  enabled: hasGame,
  run: restartGame,
};

export const clearStart: Command = {
  id: "game.clearStart",
  title: "Start from the beginning again",
  icon: MapPinOff,
  enabled: () => useStart.getState().start !== undefined,
  run() {
    setStart(undefined);
    restartGame();
  },
};

export const mute: Command = {
  id: "game.mute",
  title: "Mute the game",
  get icon() {
    return usePreferences.getState().muted ? VolumeX : Volume2;
  },
  checked: () => usePreferences.getState().muted,
  run: () => setPreferences({ muted: !usePreferences.getState().muted }),
};

export const skipReplay: Command = {
  id: "game.skipReplay",
  title: "Skip the replay and start over",
  enabled: () => usePreview.getState().replayed !== undefined,
  run: () => frameLink()?.send({ type: "restart" }),
};

export const takeBack: Command = {
  id: "game.takeBack",
  title: "Take back the last edit from the run",
  icon: Undo2,
  keys: [GAME_KEYS.takeBack],
  context: "anywhere",
  enabled: () => usePreview.getState().canTakeBack === true,
  run() {
    usePreview.setState({ paused: true });
    useTimeline.setState({ loop: undefined, loopStart: undefined });
    frameLink()?.send({ type: "takeBack" });
  },
};

export const replay: Command = {
  id: "game.replay",
  title: "Replay the input on the newest code",
  icon: FastForward,
  enabled: () => usePreview.getState().started,
  run: () => frameLink()?.send({ type: "replay" }),
};

export function dismissNotice(): void {
  frameLink()?.send({ type: "dismiss" });
}

function overlayToggle(overlay: keyof OverlayChoice, title: string, icon: Command["icon"]): Command {
  return {
    id: `game.overlay.${overlay}`,
    title,
    icon,
    keys: [GAME_KEYS[overlay]],
    context: "anywhere",
    enabled: hasGame,
    checked: () => usePreview.getState().overlays[overlay],
    run: () =>
      usePreview.setState(({ overlays }) => ({ overlays: { ...overlays, [overlay]: !overlays[overlay] } })),
  };
}

export const overlayToggles: Command[] = [
  overlayToggle("fps", "Show frames per second", Gauge),
  overlayToggle("pipeline", "Show the pipeline", Layers),
  overlayToggle("palette", "Show the palette strip", Palette),
];

function reloadMode(reload: Preferences["reload"], title: string): Command {
  return {
    id: `game.reload.${reload}`,
    title,
    checked: () => usePreferences.getState().reload === reload,
    run: () => setPreferences({ reload }),
  };
}

export const reloadModes: Command[] = [
  reloadMode("in-place", "After an edit, go on in place"),
  reloadMode("replay", "After an edit, replay the input"),
  reloadMode("keep", "After an edit, keep what the cart declares"),
  reloadMode("restart", "After an edit, restart"),
];

export const waitAtBreakpoints: Command = {
  id: "game.debugging",
  title: "Wait at breakpoints: never stop a long tick",
  checked: () => usePreview.getState().debugging,
  run: () => usePreview.setState(({ debugging }) => ({ debugging: !debugging })),
};

export const clearSavedData: Command = {
  id: "game.clearSavedData",
  title: "Clear the game's saved data…",
  icon: Eraser,
  enabled: hasGame,
  async run() {
    const choice = await askChoice({
      title: "Clear the saved data?",
      message: "All that the game has put in game.storage is forgotten, and it starts over.",
      confirm: "Clear",
      danger: true,
    });
    if (choice === "confirm") frameLink()?.send({ type: "clearSaved" });
  },
};

export const GAME_COMMANDS: readonly Command[] = [
  play,
  leave,
  fillWindow,
  popOut,
  pause,
  restart,
  clearStart,
  replay,
  takeBack,
  mute,
  skipReplay,
  ...TIMELINE_COMMANDS,
  ...overlayToggles,
  ...reloadModes,
  waitAtBreakpoints,
  clearSavedData,
];
