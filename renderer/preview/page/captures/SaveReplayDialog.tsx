import { type ReactNode, useState } from "react";
import { Dialog } from "../../../base/ui/Dialog";
import { showDialog } from "../../../base/ui/dialogs";
import { Field } from "../../../base/ui/Field";
import { dirtyDocuments } from "../../../model/documents/store";
import { freeName } from "../../../model/project/names";
import { MOST_CHECKS } from "../../messages/limits";
import { usePreview } from "../state/preview-store";
import { useTimeline } from "../state/timeline-store";
import { complainOfReplayName, replayPath, saveReplay } from "./saving";

/** Undefined unless every word is a tick of the run. */
function readChecks(text: string, length: number): number[] | undefined {
  const words = text.split(/[\s,]+/).filter(Boolean);
  const valid =
    words.length > 0 &&
    words.length <= MOST_CHECKS &&
    words.every((word) => /^\d+$/.test(word) && Number(word) < length);
  return valid ? [...new Set(words.map(Number))].sort((a, b) => a - b) : undefined;
}

function SaveReplayDialog({ close }: { close(): void }): ReactNode {
  const [{ tick, length, checkpoints }] = useState(useTimeline.getState);
  const [{ crashTick }] = useState(usePreview.getState);
  const [name, setName] = useState(() =>
    freeName(crashTick === undefined ? "run" : "crash", (stem) => !complainOfReplayName(stem)),
  );
  const [typed, setTyped] = useState(() =>
    crashTick === undefined && checkpoints.length > 0 ? checkpoints.join(", ") : String(crashTick ?? tick),
  );

  const checks = readChecks(typed, length);
  const complaint =
    complainOfReplayName(name.trim()) ??
    (checks ? undefined : `Give ticks from 0 to ${length - 1}, with commas between.`);

  return (
    <Dialog
      title="Save the run as a test"
      onClose={close}
      submit={{
        label: "Save",
        disabled: !!complaint,
        run: () => saveReplay(name.trim(), checks ?? []).then(close),
      }}
    >
      <Field label="Name">
        <input
          className="input"
          spellCheck={false}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </Field>
      <Field label="Checkpoints: the ticks whose frames must stay the same">
        <input className="input" value={typed} onChange={(event) => setTyped(event.target.value)} />
      </Field>
      {complaint ? (
        <p className="complaint">{complaint}</p>
      ) : (
        <p className="soft">
          Your input goes to {replayPath(name.trim())}, up to the last checkpoint.
          {crashTick !== undefined && " The test fails for as long as it leads to the crash."}
          {dirtyDocuments().length > 0 &&
            " The frames show your unsaved edits, so save those before you test."}
        </p>
      )}
    </Dialog>
  );
}

export async function showSaveReplay(): Promise<void> {
  if (useTimeline.getState().firstTick > 0) {
    throw new Error(
      "This run began from kept state, which a replay cannot hold. Restart the game, and play it again.",
    );
  }
  usePreview.setState({ paused: true });
  await showDialog((close) => <SaveReplayDialog close={() => close()} />);
}
