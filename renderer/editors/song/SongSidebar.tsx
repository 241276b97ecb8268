import { Copy, Pencil, Plus, Trash2, Volume2, VolumeX } from "lucide-react";
import type { ReactNode } from "react";
import type { Instrument } from "../../../engine/audio/instrument";
import { SONG_LIMITS, type SongChannel } from "../../../engine/formats/sound/documents";
import { IconButton } from "../../base/ui/Button";
import { Select } from "../../base/ui/Field";
import { getDocument } from "../../model/documents/store";
import { InstrumentControls } from "../../parts/audio/InstrumentControls";
import { Section } from "../../parts/sidebar/Section";
import { commit, editOf, Slider, type SliderEdit } from "../../parts/sliders/Slider";
import { askName } from "./fields";
import { channelColor } from "./PianoRoll";
import {
  withChannel,
  withNewChannel,
  withNewInstrument,
  withoutChannel,
  withoutInstrument,
} from "./song-edits";
import { type SongSession, soundKey } from "./song-session";

const VOLUME = { least: 0, most: 4, curve: 2, decimals: 2 };
const PAN = { least: -1, most: 1, decimals: 2 };

function Channels({ session }: { session: SongSession }): ReactNode {
  const { song, channel, muted, edit, look } = session;
  const current = song.channels[channel];
  const channelEdit: SliderEdit<SongChannel> = {
    ...edit,
    show: (next) => edit.show(withChannel(song, channel, next)),
  };

  function add(): void {
    commit(edit, "Add channel", withNewChannel(song, current.instrument));
    look({ channel: song.channels.length });
  }

  async function rename(): Promise<void> {
    const name = await askName("channel", song.channels, channel);
    if (name) commit(channelEdit, "Rename channel", { ...current, name });
  }

  const actions = (
    <>
      <IconButton
        small
        icon={Plus}
        label="Add a channel"
        disabled={song.channels.length >= SONG_LIMITS.channels}
        onClick={add}
      />
      <IconButton small icon={Pencil} label="Rename the channel" onClick={rename} />
      <IconButton
        small
        icon={Trash2}
        label="Delete the channel"
        disabled={song.channels.length < 2}
        onClick={() => commit(edit, "Delete channel", withoutChannel(song, channel))}
      />
    </>
  );
  return (
    <Section title="Channels" actions={actions}>
      <ul className="layers">
        {song.channels.map(({ name, instrument }, index) => (
          <li key={name} className="list-row" aria-current={index === channel} style={channelColor(index)}>
            <IconButton
              small
              icon={muted.includes(name) ? VolumeX : Volume2}
              label={`Mute ${name} while editing`}
              pressed={muted.includes(name)}
              onClick={() =>
                look({
                  muted: muted.includes(name) ? muted.filter((other) => other !== name) : [...muted, name],
                })
              }
            />
            <button
              type="button"
              className="spacer channel-name"
              title="The channel, and its instrument"
              onClick={() => look({ channel: index, chosen: [] })}
            >
              <span className="ellipsis">{name}</span>
              <span className="soft ellipsis">{song.instruments[instrument].name}</span>
            </button>
          </li>
        ))}
      </ul>
      <Slider
        label="Volume"
        value={current.volume}
        scale={VOLUME}
        edit={editOf(channelEdit, current, "volume")}
      />
      <Slider label="Pan" value={current.pan} scale={PAN} edit={editOf(channelEdit, current, "pan")} />
    </Section>
  );
}

function Instruments({ session }: { session: SongSession }): ReactNode {
  const { path, song, channel, octave, edit } = session;
  const index = song.channels[channel].instrument;
  const current = song.instruments[index];

  const instrumentEdit: SliderEdit<Instrument> = {
    ...edit,
    show: (instrument) =>
      edit.show({ ...song, instruments: song.instruments.with(index, { ...current, instrument }) }),
    finish(label) {
      const { asset, settled } = getDocument(path) ?? {};
      edit.finish(label);
      if (asset !== settled && asset?.kind === "sound" && asset.form === "song")
        soundKey({ ...session, song: asset }, 12 * octave, 0.3);
    },
  };

  async function rename(): Promise<void> {
    const name = await askName("instrument", song.instruments, index);
    if (name)
      commit(edit, "Rename instrument", {
        ...song,
        instruments: song.instruments.with(index, { ...current, name }),
      });
  }

  const actions = (
    <>
      <IconButton
        small
        icon={Copy}
        label="Make a new instrument from this one"
        disabled={song.instruments.length >= SONG_LIMITS.instruments}
        onClick={() => commit(edit, "Add instrument", withNewInstrument(song, channel))}
      />
      <IconButton small icon={Pencil} label="Rename the instrument" onClick={rename} />
      <IconButton
        small
        icon={Trash2}
        label="Delete the instrument"
        disabled={song.instruments.length < 2}
        onClick={() => commit(edit, "Delete instrument", withoutInstrument(song, index))}
      />
    </>
  );
  return (
    <>
      <Section title="Instrument" actions={actions}>
        <Select
          aria-label="The channel's instrument"
          value={index}
          options={song.instruments.map(({ name }, value) => ({ value, label: name }))}
          onChange={(instrument) =>
            commit(edit, "Change instrument", withChannel(song, channel, { instrument }))
          }
        />
      </Section>
      <InstrumentControls instrument={current.instrument} edit={instrumentEdit} />
    </>
  );
}

export function SongSidebar({ session }: { session: SongSession }): ReactNode {
  return (
    <div className="editor-sidebar">
      <Channels session={session} />
      <Instruments session={session} />
    </div>
  );
}
