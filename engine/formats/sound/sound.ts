// A sound of our own is an effect or a song, and its keys show which.
import type { YAMLMap } from "yaml";
import { type Song, songScore } from "../../audio/song-score";
import type { Score } from "../../audio/sound-data";
import { type AssetFormat, sameData } from "../document/asset-format";
import { madeBy } from "../files/recipes";
import { foldKey } from "../yaml/fields";
import { printYaml } from "../yaml/print";
import { readYaml, type YamlNode } from "../yaml/tree";
import { migrate } from "../yaml/version";
import { SOUND_EXTENSIONS, type SoundDocument } from "./documents";
import { blankEffect, effectScore, effectYaml, readEffect } from "./effect";
import { readSong, songYaml } from "./song";

const SONG_KEYS = ["tempo", "instruments", "channels", "patterns"];

function isSong(root: YamlNode): boolean {
  return root.type === "mapping" && root.entries.some(({ key }) => SONG_KEYS.includes(foldKey(key.value)));
}

function yamlOf(sound: SoundDocument): YAMLMap {
  return sound.form === "song" ? songYaml(sound) : effectYaml(sound);
}

function withoutNames({ tempo, stepsPerBeat, instruments, channels, patterns, order, loop }: Song): Song {
  return {
    tempo,
    stepsPerBeat,
    instruments: instruments.map(({ instrument }) => ({ instrument })),
    channels: channels.map(({ instrument, volume, pan }) => ({ instrument, volume, pan })),
    patterns: patterns.map(({ steps, notes }) => ({ steps, notes })),
    order,
    loop,
  };
}

export function scoreOfDocument(sound: SoundDocument): Score {
  return sound.form === "song" ? madeBy("songScore", songScore, withoutNames(sound)) : effectScore(sound);
}

export const SOUND_FORMAT: AssetFormat<SoundDocument> = {
  extensions: Object.values(SOUND_EXTENSIONS),
  print: (sound) => printYaml(yamlOf(sound)),
  same: sameData,
  blank: blankEffect,
  summarize: (sound) => sound,

  read(source) {
    const root = migrate(readYaml(source), "sound");
    if (root.type !== "mapping") {
      throw source.error(
        0,
        'a sound effect or a song is lines of "name: value", such as "pitch: 440". Add them',
      );
    }
    return {
      document: isSong(root) ? readSong(root) : readEffect(root),
      rewrites: [(next) => printYaml(yamlOf(next), { previous: source.text })],
    };
  },
};
