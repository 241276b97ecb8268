import { Ellipsis } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import { CommandButton, menuAction } from "../../base/commands/CommandButton";
import { type Command, perform } from "../../base/commands/registry";
import { usePreferences } from "../../base/preferences/store";
import { IconButton } from "../../base/ui/Button";
import { DropdownMenu, type MenuEntry } from "../../base/ui/Menu";
import { useLayout } from "../../model/layout/store";
import {
  clearSavedData,
  mute,
  overlayToggles,
  pause,
  reloadModes,
  replay,
  restart,
  takeBack,
  waitAtBreakpoints,
} from "./commands";
import { frameLink } from "./link/frame-link";
import { BringBackButton, PlaceButtons } from "./PlaceButtons";
import { type PreviewState, usePreview } from "./state/preview-store";
import { CAPTURE_COMMANDS } from "./timeline/commands";

function describeState({ crash, started, paused, buildError }: PreviewState): string {
  if (crash) return "Stopped";
  if (!started) return buildError ? "Not running" : "Starting";
  return paused ? "Paused" : "Running";
}

function options(): MenuEntry[] {
  return [
    menuAction(replay),
    "separator",
    ...CAPTURE_COMMANDS.map(menuAction),
    "separator",
    ...overlayToggles.map(menuAction),
    "separator",
    ...reloadModes.map(menuAction),
    "separator",
    menuAction(waitAtBreakpoints),
    menuAction(clearSavedData),
  ];
}

function leaveKeyboardBe(event: MouseEvent): void {
  event.preventDefault();
}

/** Whoever sets the game going with the mouse means to play it. `detail` is 0 for a click made by a key. */
async function performAndPlay(command: Command, event: MouseEvent): Promise<void> {
  await perform(command);
  if (event.detail > 0 && !usePreview.getState().paused) frameLink()?.giveKeyboard();
}

interface GameToolbarProps {
  enabled: boolean;
  isInOwnWindow?: boolean;
}

export function GameToolbar({ enabled, isInOwnWindow }: GameToolbarProps): ReactNode {
  const preview = usePreview();
  usePreferences(({ muted }) => muted);
  useLayout();
  const state = describeState(preview);
  const shared = { disabled: !enabled, onMouseDown: leaveKeyboardBe };

  return (
    <div className="bar game-toolbar">
      <h2 className="heading">Game</h2>
      {[pause, restart, takeBack].map((command) => (
        <CommandButton
          key={command.id}
          command={command}
          onClick={(event) => performAndPlay(command, event)}
          {...shared}
          disabled={!enabled || command.enabled?.() === false}
        />
      ))}
      <span className="game-state ellipsis" data-state={state} hidden={!enabled}>
        {state}
      </span>
      <span className="spacer" />
      <CommandButton command={mute} {...shared} />
      <span className="game-overlay-toggles">
        {overlayToggles.map((command) => (
          <CommandButton key={command.id} command={command} {...shared} />
        ))}
      </span>
      <span className="bar-divider" />
      <PlaceButtons enabled={enabled} />
      {isInOwnWindow ? (
        <BringBackButton />
      ) : (
        <DropdownMenu entries={options}>
          <IconButton icon={Ellipsis} label="Game options" />
        </DropdownMenu>
      )}
    </div>
  );
}
