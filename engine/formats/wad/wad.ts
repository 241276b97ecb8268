// The wad: a project's settings, and the file behind each asset's name.

import type { AssetKind, GameSettings } from "../../base/game-data";
import { collectProblems, type Problem } from "../../problems/problem";
import { Source } from "../../problems/source";
import { quoted, suggestion } from "../../problems/wording";
import { refuseGitMarks } from "../files/git-marks";
import { checkFileSize, LIMITS } from "../files/limits";
import { choiceOf, entriesOf, foldKey, isNull, textOf, wholeNumberOf } from "../yaml/fields";
import { errorAt, isMissing, readYaml, type YamlEntry, type YamlNode } from "../yaml/tree";
import { migrate } from "../yaml/version";
import { type AssetSettings, readAssetSettings, settingKeysOf } from "./asset-settings";
import { type FontSettings, readFontSettings } from "./font-settings";
import { assetName, SECTIONS } from "./wad-sections";
import { readWorldPosition, WORLD_SECTION, type WorldPlace } from "./wad-world";

export interface WadPlace {
  line: number;
  column: number;
}

/** The place is that of its path. */
export interface WadAsset extends WadPlace {
  kind: AssetKind;
  name: string;
  /** As written. */
  path: string;
  font?: FontSettings;
  settings?: AssetSettings;
}

export interface Wad {
  settings: Partial<GameSettings>;
  entry: string;
  /** Where the entry is written, if it is. */
  entryPlace?: WadPlace;
  assets: WadAsset[];
  /** Missing if no map has a place. */
  world?: WorldPlace[];
}

export const EMPTY_WAD: Wad = { settings: {}, entry: "main.ts", assets: [] };

const SETTINGS: { [Key in keyof GameSettings]-?: (node: YamlNode) => GameSettings[Key] } = {
  title: (node) => textOf(node, "title").trim().normalize(),
  id: (node) => textOf(node, "id").trim().normalize(),
  icon: (node) => assetName(textOf(node, "icon")),
  width: (node) => wholeNumberOf(node, "width", LIMITS.screenSide),
  height: (node) => wholeNumberOf(node, "height", LIMITS.screenSide),
  scale: (node) => wholeNumberOf(node, "scale", LIMITS.scale),
  tileSize: (node) => wholeNumberOf(node, "tileSize", LIMITS.spriteSide),
  color: (node) => choiceOf(node, "color", ["indexed", "rgba"]),
  clock: (node) => choiceOf(node, "clock", ["real", "fixed"]),
};

const GAME_KEYS = ["entry", ...Object.keys(SETTINGS)];
const TOP_KEYS = ["format", "game", WORLD_SECTION, ...Object.values(SECTIONS)];
const KINDS = new Map(Object.entries(SECTIONS).map(([kind, section]) => [section, kind as AssetKind]));

/** Throws a ProblemError only when nothing can be made of the text. A bad entry is one problem. */
export function parseWad(text: string, file: string): { wad: Wad; problems: Problem[] } {
  checkFileSize(text.length, file, LIMITS.textBytes);
  refuseGitMarks(text, file);

  const source = new Source(text, file);
  const reader = new WadReader(source);
  reader.readSections(entriesOf(migrate(readYaml(source), "wad"), "a wad"));

  const problems = source.warnings.sort((first, second) => (first.line ?? 0) - (second.line ?? 0));
  return { wad: reader.wad, problems };
}

class WadReader {
  readonly wad: Wad = { ...EMPTY_WAD, settings: {}, assets: [] };
  private readonly firstLines = new Map<string, number>();

  constructor(private readonly source: Source) {}

  readSections(sections: readonly YamlEntry[]): void {
    const places: YamlEntry[] = [];
    this.each(sections, ({ key, value }) => {
      const section = TOP_KEYS.find((name) => name === foldKey(key.value));
      if (!section) this.warnOfUnknownKey(key.value, key.start);
      else if (section === "game") this.each(entriesOf(value, "game"), (entry) => this.readSetting(entry));
      else if (section === WORLD_SECTION) places.push(...entriesOf(value, section));
      else if (section !== "format")
        this.each(entriesOf(value, section), (entry) => this.readAsset(section, entry));
    });
    this.each(places, (entry) => this.readPlace(entry));

    const unquotedHash = this.source.text.search(/(?<=^[ \t]{1,16})#: +\S/m);
    if (unquotedHash >= 0 && !this.firstLines.has("tiles:#")) {
      this.source.warn(
        unquotedHash,
        "# starts a comment, so this line is ignored. For the tile, write '#' in quotes",
      );
    }
  }

  private each(entries: readonly YamlEntry[], read: (entry: YamlEntry) => void): void {
    for (const entry of entries) collectProblems(this.source.warnings, () => read(entry));
  }

  private warnOfUnknownKey(key: string, offset: number): void {
    let mend = suggestion(key, TOP_KEYS);
    if (GAME_KEYS.some((name) => foldKey(name) === foldKey(key))) mend = 'Indent it under "game:"';
    if (/^maps?$/i.test(key)) mend = `Did you mean "${SECTIONS.map}"?`;
    this.source.warn(offset, `a wad has no section ${quoted(key)}, so it is ignored. ${mend}`);
  }

  private readSetting(entry: YamlEntry): void {
    const { key, value } = entry;
    const name = GAME_KEYS.find((known) => foldKey(known) === foldKey(key.value));
    if (!name) {
      const mend = suggestion(key.value, GAME_KEYS);
      this.source.warn(key.start, `there is no setting ${quoted(key.value)}, so it is ignored. ${mend}`);
      return;
    }

    this.refuseRepeat("game", name, entry);
    if (isMissing(value)) return;
    if (name === "entry")
      Object.assign(this.wad, { entry: readPath(entry), entryPlace: this.source.place(value.start) });
    else Object.assign(this.wad.settings, { [name]: SETTINGS[name as keyof GameSettings](value) });
  }

  private readAsset(section: string, entry: YamlEntry): void {
    const name = assetName(entry.key.value);
    if (name === "")
      throw errorAt(entry.key, "this asset has no name. If it is a symbol, put it in quotes, as in '&'");

    const kind = KINDS.get(section);
    const { file, ...settings } = readListing(kind, entry);
    const path = readPath({ ...entry, value: file });
    this.refuseRepeat(section, name, entry);

    if (kind) this.wad.assets.push({ kind, name, path, ...settings, ...this.source.place(file.start) });
  }

  private readPlace(entry: YamlEntry): void {
    const name = assetName(entry.key.value);
    const position = readWorldPosition(entry);
    this.refuseRepeat(WORLD_SECTION, name, entry);
    this.wad.world ??= [];
    this.wad.world.push({ name, ...position });

    const maps = this.wad.assets.filter(({ kind }) => kind === "map").map((map) => map.name);
    if (maps.includes(name)) return;
    this.source.warn(
      entry.key.start,
      `there is no map ${quoted(name)}, so its place is ignored. ${suggestion(name, maps)}`,
    );
  }

  private refuseRepeat(section: string, name: string, { key }: YamlEntry): void {
    const first = this.firstLines.get(`${section}:${name}`);
    if (first)
      throw errorAt(
        key,
        `${quoted(name)} is already under ${section}, on line ${first}. Rename or remove one`,
      );
    this.firstLines.set(`${section}:${name}`, this.source.place(key.start).line);
  }
}

function readListing(
  kind: AssetKind | undefined,
  entry: YamlEntry,
): { file: YamlNode } & Pick<WadAsset, "font" | "settings"> {
  if (!kind || entry.value.type !== "mapping") return { file: entry.value };
  if (kind === "font") return readFontSettings(entry);
  return settingKeysOf(kind).length > 0 ? readAssetSettings(kind, entry) : { file: entry.value };
}

function readPath({ key, value }: YamlEntry): string {
  const name = quoted(key.value);
  const path = textOf(value, `the path of ${name}`).trim();
  if (path === "" || isNull(value)) throw errorAt(key, `${name} has no file. Write its path after the colon`);

  // In double quotes YAML reads the "\t" of "art\tree.spr" as a tab, which nobody means in a path.
  const written = value.source.text.slice(value.start, value.end);
  const unescaped = written.replace(/\\([\\"/]|u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|U[0-9a-fA-F]{8})/g, "");
  return written.startsWith('"') && unescaped.includes("\\") ? written.slice(1, -1) : path;
}
