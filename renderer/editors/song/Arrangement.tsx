import { Copy, Ellipsis, Plus, Repeat, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { SONG_LIMITS, type SongDocument } from "../../../engine/formats/sound/documents";
import { CommandButton, menuAction } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { IconButton } from "../../base/ui/Button";
import { DropdownMenu, type MenuEntry } from "../../base/ui/Menu";
import { dragToReorder } from "../../base/ui/reorder";
import { commit } from "../../parts/sliders/Slider";
import { askName, WholeNumber } from "./fields";
import {
  withNewPattern,
  withoutPatterns,
  withoutPlace,
  withPattern,
  withPlace,
  withPlaceMoved,
  withSteps,
} from "./song-edits";
import type { SongSession } from "./song-session";

function arrange({ edit, look }: SongSession, label: string, song: SongDocument, place: number): void {
  commit(edit, label, song);
  look({ place, chosen: [] });
}

function move(session: SongSession, from: number, to: number): void {
  arrange(session, "Move pattern", withPlaceMoved(session.song, from, to), to);
}

function placeCommands(session: SongSession): Command[] {
  const { song, place, edit } = session;
  const enabled = (): boolean =>
    song.order.length < SONG_LIMITS.order && song.patterns.length < SONG_LIMITS.patterns;
  const add = (isCopy: boolean): void =>
    arrange(session, "Add pattern", withNewPattern(song, place, isCopy), place + 1);

  return [
    { id: "song.pattern.new", title: "Add an empty pattern", icon: Plus, enabled, run: () => add(false) },
    {
      id: "song.pattern.copy",
      title: "Add a copy of this pattern",
      icon: Copy,
      enabled,
      run: () => add(true),
    },
    {
      id: "song.loop",
      title: "Loop back to here",
      icon: Repeat,
      checked: () => song.loop === place,
      run: () => commit(edit, "Set loop point", { ...song, loop: place }),
    },
    {
      id: "song.pattern.remove",
      title: "Take this place out of the song",
      icon: Trash2,
      enabled: () => song.order.length > 1,
      run: () => arrange(session, "Remove pattern", withoutPlace(song, place), Math.max(place - 1, 0)),
    },
  ];
}

function patternCommands(session: SongSession): Command[] {
  const { song, place, pattern, edit, look } = session;
  const isUnplaced = (index: number): boolean => !song.order.includes(index);
  const last = song.order.length - 1;

  async function rename(): Promise<void> {
    const name = await askName("pattern", song.patterns, pattern);
    if (name) commit(edit, "Rename pattern", withPattern(song, pattern, { name }));
  }

  return [
    {
      id: "song.pattern.previous",
      title: "Previous pattern",
      keys: [","],
      enabled: () => place > 0,
      run: () => look({ place: place - 1 }),
    },
    {
      id: "song.pattern.next",
      title: "Next pattern",
      keys: ["."],
      enabled: () => place < last,
      run: () => look({ place: place + 1 }),
    },
    {
      id: "song.pattern.earlier",
      title: "Move the pattern earlier",
      keys: ["Alt+,"],
      enabled: () => place > 0,
      run: () => move(session, place, place - 1),
    },
    {
      id: "song.pattern.later",
      title: "Move the pattern later",
      keys: ["Alt+."],
      enabled: () => place < last,
      run: () => move(session, place, place + 1),
    },
    { id: "song.pattern.rename", title: "Rename the pattern…", run: rename },
    {
      id: "song.pattern.prune",
      title: "Delete the patterns that are not in the song",
      enabled: () => [...song.patterns.keys()].some(isUnplaced),
      run: () => commit(edit, "Delete patterns", withoutPatterns(song, isUnplaced)),
    },
  ];
}

/** The patterns in the order in which they play. */
export function Arrangement({ session, playing }: { session: SongSession; playing?: number }): ReactNode {
  const { song, place, pattern, roll, edit, look } = session;
  const [buttons, others] = [placeCommands(session), patternCommands(session)];
  useCommands([...buttons, ...others]);

  const places = useRef<HTMLDivElement>(null);
  useEffect(() => {
    places.current?.children[place]?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [place]);

  const entries = (): MenuEntry[] => [
    ...song.patterns.map(({ name }, index) => ({
      label: `Play ${name} next`,
      disabled: song.order.length >= SONG_LIMITS.order,
      run: () => arrange(session, "Place pattern", withPlace(song, place + 1, index), place + 1),
    })),
    "separator",
    ...others.map(menuAction),
  ];

  return (
    <section className="editor-footer bar arrangement" aria-label="Arrangement">
      <div ref={places} className="places">
        {[...song.order.entries()].map(([at, index]) => (
          <button
            key={at}
            type="button"
            className="song-place"
            aria-label={`${at + 1}: pattern ${song.patterns[index].name}`}
            aria-pressed={at === place}
            data-playing={at === playing}
            data-same={index === pattern}
            onClick={() => look({ place: at, chosen: [] })}
            {...dragToReorder("places", at, (from, to) => move(session, from, to))}
          >
            {at === song.loop && <Repeat />}
            {song.patterns[index].name}
          </button>
        ))}
      </div>
      {buttons.map((command) => (
        <CommandButton key={command.id} command={command} side="top" />
      ))}
      <DropdownMenu entries={entries}>
        <IconButton icon={Ellipsis} label="Patterns" side="top" />
      </DropdownMenu>
      <WholeNumber
        label="Steps"
        value={roll.steps}
        least={1}
        most={SONG_LIMITS.steps}
        mustBeFinished
        onCommit={(steps) => commit(edit, "Change length", withSteps(song, pattern, steps))}
      />
    </section>
  );
}
