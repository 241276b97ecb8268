import "./song-editor.css";
import { Circle, Play, Repeat1, Square } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { songScore } from "../../../engine/audio/song-score";
import { SONG_LIMITS, type SongDocument, TEMPO_RANGE } from "../../../engine/formats/sound/documents";
import { CommandButton } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { undoCommands } from "../../model/changes/undo-commands";
import { clockTime, exportWav } from "../../parts/audio/sound-commands";
import { commit } from "../../parts/sliders/Slider";
import { Arrangement } from "./Arrangement";
import { WholeNumber } from "./fields";
import { useMusicalKeys } from "./musical-keys";
import { noteCommands } from "./note-commands";
import { PianoRoll } from "./PianoRoll";
import { SongSidebar } from "./SongSidebar";
import { type SongPlayback, useSongPlayback } from "./song-playback";
import { type SongSession, songSession, songViews } from "./song-session";

const HIGHEST_OCTAVE = 7;

function transportCommands({ isRecording, look }: SongSession, { scope, toggle }: SongPlayback): Command[] {
  return [
    {
      id: "sound.play",
      title: scope ? "Stop" : "Play the song from the cursor",
      icon: scope ? Square : Play,
      keys: ["Space"],
      run: () => toggle(scope ?? "song"),
    },
    {
      id: "song.playPattern",
      title: "Loop this pattern",
      icon: Repeat1,
      keys: ["Shift+Space"],
      checked: () => scope === "pattern",
      run: () => toggle("pattern"),
    },
    {
      id: "song.record",
      title: "Write the keys that are played",
      icon: Circle,
      keys: ["K"],
      checked: () => isRecording,
      run: () => look({ isRecording: !isRecording }),
    },
  ];
}

function keyboardCommands({ song, octave, channel, look }: SongSession): Command[] {
  return [
    {
      id: "song.octave.down",
      title: "Play an octave lower",
      keys: ["PageDown"],
      enabled: () => octave > 0,
      run: () => look({ octave: octave - 1 }),
    },
    {
      id: "song.octave.up",
      title: "Play an octave higher",
      keys: ["PageUp"],
      enabled: () => octave < HIGHEST_OCTAVE,
      run: () => look({ octave: octave + 1 }),
    },
    {
      id: "song.channel.next",
      title: "Next channel",
      keys: ["L"],
      run: () => look({ channel: (channel + 1) % song.channels.length, chosen: [] }),
    },
  ];
}

export function SongEditor({ path, song }: { path: string; song: SongDocument }): ReactNode {
  const view = songViews.use(path);
  const session = useMemo(() => songSession(path, song, view), [path, song, view]);
  const playback = useSongPlayback(session);
  const heldKeys = useMusicalKeys(session, playback);
  const score = useMemo(() => songScore(song), [song]);
  const sidebar = useMemo(() => <SongSidebar session={session} />, [session]);

  const { edit, look, place, octave } = session;
  const { playhead } = playback;
  const [transport, others] = [
    transportCommands(session, playback),
    [exportWav(path, score), ...undoCommands(path)],
  ];
  useCommands([...transport, ...keyboardCommands(session), ...noteCommands(session), ...others]);

  return (
    <div className="drawing-editor song-editor">
      <div className="bar tool-options">
        {transport.map((command) => (
          <CommandButton
            key={command.id}
            command={command}
            className={command.id === "song.record" ? "record" : ""}
          />
        ))}
        <span className="bar-divider" />
        <div className="tool-controls">
          <WholeNumber
            label="Tempo"
            value={song.tempo}
            least={TEMPO_RANGE[1]}
            most={TEMPO_RANGE[2]}
            onCommit={(tempo) => commit(edit, "Change tempo", { ...song, tempo })}
          />
          <WholeNumber
            label="Steps a beat"
            value={song.stepsPerBeat}
            least={1}
            most={SONG_LIMITS.stepsPerBeat}
            onCommit={(stepsPerBeat) => commit(edit, "Change steps a beat", { ...song, stepsPerBeat })}
          />
          <WholeNumber
            label="Octave"
            value={octave}
            least={0}
            most={HIGHEST_OCTAVE}
            onCommit={(next) => look({ octave: next })}
          />
          <span className="soft">{clockTime(score.loopEnd)}</span>
        </div>
        {others.map((command) => (
          <CommandButton key={command.id} command={command} />
        ))}
      </div>
      <div className="drawing-area">
        <PianoRoll
          session={session}
          heldKeys={heldKeys}
          playhead={playhead?.place === place ? playhead.step : undefined}
        />
      </div>
      {sidebar}
      <Arrangement session={session} playing={playhead?.place} />
    </div>
  );
}
