import type { Game, SoundPlayer } from "tortuga";
import { Actions, type Skin } from "tortuga/kit";
import { makeSkin } from "./skin";
import type { Tuning } from "./tuning";

/** To add a language, copy assets/text/en.yaml, list it in game.wad, and name it here. */
export const LANGUAGES = ["en", "ru"];

const USUAL_SETTINGS = { language: "en", music: 0.7, volume: 1 };

/** The shape of a file in assets/text. */
interface Words {
  language: string;
  labels: Record<string, string>;
  lines: Record<string, string>;
  about: Record<string, string>;
}

/** What every scene shares: the controls, the settings, the words and the music. */
export class App {
  readonly actions;
  readonly skin: Skin;
  settings: typeof USUAL_SETTINGS;

  private song?: { name: string; player: SoundPlayer };

  constructor(
    readonly game: Game,
    readonly tuning: Tuning,
  ) {
    this.actions = new Actions(game, {
      up: ["up"],
      down: ["down"],
      left: ["left"],
      right: ["right"],
      use: ["primary", "Space"],
      menu: ["secondary", "start", "Escape"],
    });
    this.skin = makeSkin(game);
    this.settings = USUAL_SETTINGS;
    this.change(game.storage.get("settings", {}));
  }

  /** Changes some settings, and keeps them for next time. */
  change(changes: Partial<typeof USUAL_SETTINGS>) {
    this.settings = { ...this.settings, ...changes };
    this.game.storage.set("settings", this.settings);
    this.game.volume = this.settings.volume;
    this.game.audio.bus("music").volume = this.settings.music;
  }

  words(language = this.settings.language) {
    return this.game.assets.data(language) as Words;
  }

  /** A text in the player's language, or else in English. A key that no file has shows as it is. */
  text(section: "labels" | "lines" | "about", key: string, blanks: Record<string, string> = {}) {
    const text = this.words()[section][key] ?? this.words("en")[section][key] ?? key;
    return text.replace(/\{(\w+)\}/g, (whole, blank) => blanks[blank] ?? whole);
  }

  label(key: string) {
    return this.text("labels", key);
  }

  play(sound: string) {
    this.game.audio.play(this.game.assets.sound(sound));
  }

  playMusic(name: string) {
    if (this.song?.name === name) return;

    const { audio, assets } = this.game;
    this.song?.player.stop(1);
    this.song = { name, player: audio.play(assets.sound(name), { loop: true, bus: "music", fadeIn: 1 }) };
  }
}
