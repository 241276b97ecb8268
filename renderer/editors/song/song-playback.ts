import { useEffect, useMemo, useState } from "react";
import { secondsOfSteps, songScore, startingSteps } from "../../../engine/audio/song-score";
import type { Score } from "../../../engine/audio/sound-data";
import type { SongDocument } from "../../../engine/formats/sound/documents";
import { useAudition } from "../../parts/audio/audition";
import type { SongSession } from "./song-session";

export type PlayScope = "song" | "pattern";

export interface SongPlayback {
  /** What is playing, if anything is. */
  scope?: PlayScope;
  /** Where it is, with the fraction of its step. */
  playhead?: { place: number; step: number };
  toggle(scope: PlayScope): void;
}

function heardScore(song: SongDocument, muted: readonly string[], onlyPattern?: number): Score {
  const channels = song.channels.map((channel) =>
    muted.includes(channel.name) ? { ...channel, volume: 0 } : channel,
  );
  return songScore({
    ...song,
    channels,
    ...(onlyPattern === undefined ? {} : { order: [onlyPattern], loop: 0 }),
  });
}

/** Plays the song round its loop, or the pattern in view round itself. Edits are heard as they are made. */
export function useSongPlayback({ song, muted, place, pattern, cursor, look }: SongSession): SongPlayback {
  const audition = useAudition();
  const [scope, setScope] = useState<PlayScope>("song");
  const onlyPattern = scope === "pattern" ? pattern : undefined;
  const score = useMemo(() => heardScore(song, muted, onlyPattern), [song, muted, onlyPattern]);
  useEffect(() => audition.update(score), [audition, score]);

  const starts = startingSteps(song);
  const step = audition.position / secondsOfSteps(song, 1);
  const heardPlace =
    scope === "song"
      ? Math.min(
          starts.findLastIndex((start) => start <= step),
          song.order.length - 1,
        )
      : place;
  const { isPlaying } = audition;

  // The view turns the page with the music, and in between the user may look elsewhere.
  const followed = isPlaying && scope === "song" ? heardPlace : undefined;
  useEffect(() => {
    if (followed !== undefined) look({ place: followed });
  }, [followed]);

  return {
    scope: isPlaying ? scope : undefined,
    playhead: isPlaying
      ? { place: heardPlace, step: step - (scope === "song" ? starts[heardPlace] : 0) }
      : undefined,
    toggle(wanted) {
      if (isPlaying && wanted === scope) return audition.pause();

      const position = wanted === "song" ? secondsOfSteps(song, starts[place] + cursor) : 0;
      setScope(wanted);
      audition.play(heardScore(song, muted, wanted === "song" ? undefined : pattern), {
        position,
        loop: true,
      });
    },
  };
}
