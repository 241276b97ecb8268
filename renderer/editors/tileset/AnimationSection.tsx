import { X } from "lucide-react";
import type { ReactNode } from "react";
import type { SheetTile } from "../../../engine/base/tileset-data";
import { placeOfId, settingsOfId } from "../../../engine/console/assets/sheet-tiles";
import { DEFAULT_FRAME_DURATION } from "../../../engine/formats/document/documents";
import { TILESET_LIMITS } from "../../../engine/formats/tileset/documents";
import { Button, IconButton } from "../../base/ui/Button";
import { DraftInput } from "../../base/ui/DraftInput";
import { Field } from "../../base/ui/Field";
import { Section } from "../../parts/sidebar/Section";
import { editChosen, type TilesetSession } from "./tileset-session";

const wordsIn = (text: string): string[] => text.match(/\S+/g) ?? [];

function complainOfDurations(text: string): string | undefined {
  const isGood = wordsIn(text).length > 0 && wordsIn(text).every((word) => /^[1-9]\d{0,5}$/.test(word));
  return isGood ? undefined : "Give a whole number of milliseconds, or one for each frame.";
}

/** The first of the chosen tiles is the one that plays. */
export function AnimationSection({ session }: { session: TilesetSession }): ReactNode {
  const { data, chosen } = session;
  const frames = chosen.length === 1 ? data.tiles[chosen[0]]?.frames : undefined;
  const setFrames = (next: SheetTile["frames"]): void =>
    editChosen({ ...session, chosen: chosen.slice(0, 1) }, "Animate", () => ({ frames: next }));

  function setTiles(tiles: readonly string[]): void {
    const durationOf = (index: number): number =>
      (frames?.[index] ?? frames?.at(-1))?.duration ?? DEFAULT_FRAME_DURATION;
    setFrames(tiles.map((tile, index) => ({ tile, duration: durationOf(index) })));
  }

  function complainOfTiles(text: string): string | undefined {
    if (wordsIn(text).length > TILESET_LIMITS.frames)
      return `A tile has at most ${TILESET_LIMITS.frames} frames.`;
    const stray = wordsIn(text).find((id) => !placeOfId(data, id) || !settingsOfId(data, id));
    return stray && `The sheet has no tile ${stray}.`;
  }

  if (!frames) {
    const canAnimate = chosen.length > 1 && chosen.length <= TILESET_LIMITS.frames;
    return (
      <Section title="Animation">
        {canAnimate ? (
          <Button onClick={() => setTiles(chosen)}>Play these in tile {chosen[0]}</Button>
        ) : (
          <p className="soft">Choose a tile and its other frames.</p>
        )}
      </Section>
    );
  }

  const durations = frames.map(({ duration }) => Math.round(duration * 1000));
  return (
    <Section
      title="Animation"
      actions={
        <IconButton small icon={X} label="Remove the animation" onClick={() => setFrames(undefined)} />
      }
    >
      <Field label="Frames">
        <DraftInput
          value={frames.map(({ tile }) => tile).join(" ")}
          complain={complainOfTiles}
          onCommit={(text) => setTiles(wordsIn(text))}
        />
      </Field>
      <Field label="Milliseconds a frame">
        <DraftInput
          value={(new Set(durations).size > 1 ? durations : durations.slice(0, 1)).join(" ")}
          complain={complainOfDurations}
          onCommit={(text) => {
            const typed = wordsIn(text).map(Number);
            setFrames(
              frames.map(({ tile }, index) => ({ tile, duration: typed[index % typed.length] / 1000 })),
            );
          }}
        />
      </Field>
    </Section>
  );
}
