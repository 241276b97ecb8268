import {
  Camera,
  Clapperboard,
  Flag,
  FlaskConical,
  Joystick,
  Repeat,
  StepBack,
  StepForward,
  Turtle,
} from "lucide-react";
import { parseReplay } from "../../../../engine/formats/replay/replay";
import type { Command } from "../../../base/commands/registry";
import { loadDocuments } from "../../../model/documents/reading";
import { getDocument } from "../../../model/documents/store";
import { showGame } from "../../../model/layout/store";
import { GAME_KEYS } from "../../messages/game-keys";
import { showSaveReplay } from "../captures/SaveReplayDialog";
import { savePicture } from "../captures/saving";
import { frameLink } from "../link/frame-link";
import { usePreview } from "../state/preview-store";
import { useTimeline } from "../state/timeline-store";

export const SPEEDS = [0.1, 0.25, 0.5, 1, 2];
const SLOW_MOTION = 0.25;

export function seek(tick: number): void {
  usePreview.setState({ paused: true });
  useTimeline.setState({ tick });
  frameLink()?.send({ type: "seek", tick });
}

function step(by: 1 | -1): void {
  usePreview.setState({ paused: true });
  showGame();
  frameLink()?.send({ type: "step", by });
}

/** Plays a replay file in the preview, where it can be scrubbed and taken over like any run. */
export async function playReplay(path: string): Promise<void> {
  await loadDocuments([path]);
  showGame();
  frameLink()?.send({ type: "load", replay: parseReplay(getDocument(path)?.text ?? "", path) });
  usePreview.setState({ paused: false });
}

/** The first use marks the start, the second the end, and the third takes the loop away. */
function markLoop(): void {
  const { tick, loop, loopStart } = useTimeline.getState();
  if (loop || loopStart === undefined || loopStart === tick) {
    useTimeline.setState({ loop: undefined, loopStart: loop || loopStart === tick ? undefined : tick });
    return;
  }

  const from = Math.min(loopStart, tick);
  seek(from);
  useTimeline.setState({ loop: { from, to: Math.max(loopStart, tick) }, loopStart: undefined });
  usePreview.setState({ paused: false });
}

function takeOverHere(): void {
  const { tick, checkpoints } = useTimeline.getState();
  useTimeline.setState({
    loop: undefined,
    loopStart: undefined,
    checkpoints: checkpoints.filter((marked) => marked <= tick),
  });
  frameLink()?.send({ type: "takeOver" });
  frameLink()?.giveKeyboard();
  usePreview.setState({ paused: false });
}

function toggleCheckpoint(): void {
  const { tick, checkpoints } = useTimeline.getState();
  const others = checkpoints.filter((marked) => marked !== tick);
  useTimeline.setState({
    checkpoints: checkpoints.includes(tick) ? others : [...others, tick].sort((a, b) => a - b),
  });
}

function command(
  name: keyof typeof GAME_KEYS,
  title: string,
  icon: Command["icon"],
  run: Command["run"],
): Command {
  return {
    id: `game.${name}`,
    title,
    icon,
    keys: [GAME_KEYS[name]],
    context: "anywhere",
    enabled: () => usePreview.getState().started,
    run,
  };
}

export const stepBack = command("stepBack", "Step one tick back", StepBack, () => step(-1));
export const stepForward = command("stepForward", "Step one tick on", StepForward, () => step(1));
const screenshot = command("screenshot", "Take a screenshot", Camera, () => savePicture("screenshot"));
const gif = command("gif", "Save the last ten seconds as a GIF", Clapperboard, () => savePicture("gif"));

export const takeOver: Command = {
  ...command("takeOver", "Take over from here", Joystick, takeOverHere),
  enabled: () => useTimeline.getState().tick < useTimeline.getState().length - 1,
};

export const loop: Command = {
  ...command("loop", "", Repeat, markLoop),
  get title() {
    const { loop, loopStart } = useTimeline.getState();
    if (loop) return "Stop looping";
    return loopStart === undefined ? "Start a loop here" : "End the loop here";
  },
  checked: () => useTimeline.getState().loop !== undefined || useTimeline.getState().loopStart !== undefined,
};

export const checkpoint: Command = {
  ...command("checkpoint", "Mark a checkpoint for a test", Flag, toggleCheckpoint),
  checked: () => useTimeline.getState().checkpoints.includes(useTimeline.getState().tick),
};

const slowMotion: Command = {
  ...command("slowMotion", "Slow motion", Turtle, () =>
    useTimeline.setState(({ speed }) => ({ speed: speed < 1 ? 1 : SLOW_MOTION })),
  ),
  checked: () => useTimeline.getState().speed < 1,
};

export const saveAsTest: Command = {
  id: "game.saveReplay",
  title: "Save the run as a test…",
  icon: FlaskConical,
  enabled: () => usePreview.getState().started || usePreview.getState().crashTick !== undefined,
  run: showSaveReplay,
};

export const CAPTURE_COMMANDS: readonly Command[] = [screenshot, gif, saveAsTest];
export const TIMELINE_COMMANDS: readonly Command[] = [
  stepBack,
  stepForward,
  slowMotion,
  loop,
  takeOver,
  checkpoint,
  ...CAPTURE_COMMANDS,
];
