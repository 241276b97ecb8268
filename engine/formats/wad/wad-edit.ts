// Changes a wad's text and leaves the rest of it as it was typed. Each function throws a
// ProblemError for a wad that cannot be read, or is from a newer release.

import type { AssetKind, GameSettings } from "../../base/game-data";
import { collectProblems } from "../../problems/problem";
import { applyEdits, Source, type TextEdit } from "../../problems/source";
import { quoted } from "../../problems/wording";
import { entriesOf, foldKey } from "../yaml/fields";
import {
  appendEntry,
  fillEntry,
  indentOf,
  insertion,
  removeEntry,
  replaceNode,
  replaceValue,
  spell,
} from "../yaml/splice";
import { errorAt, readYaml, type YamlEntry, type YamlMapping, type YamlNode } from "../yaml/tree";
import { migrate } from "../yaml/version";
import { type AssetSettings, settingKeysOf } from "./asset-settings";
import type { FontSettings } from "./font-settings";
import { parseWad } from "./wad";
import { assetName, SECTIONS } from "./wad-sections";
import { WORLD_SECTION } from "./wad-world";

const FILE = "game.wad";

/** Adds the asset, or gives the one of that name its new path. */
export function setWadAsset(text: string, kind: AssetKind, name: string, path: string): string {
  return edit(text, (root) => {
    const settings = findEntry(root, SECTIONS[kind], name)?.entry.value;
    return settings?.type === "mapping"
      ? setField(settings, "file", spell(path))
      : setEntry(root, SECTIONS[kind], name, spell(path));
  });
}

/** Sets one of a font's settings. Undefined, or no ranges, removes it. */
export function setWadFont<Key extends keyof FontSettings>(
  text: string,
  name: string,
  key: Key,
  value: FontSettings[Key],
): string {
  const given: FontSettings[keyof FontSettings] = value;
  const spelt = typeof given === "object" ? `[${given.map(spell).join(", ")}]` : spell(given ?? "");
  const written = given === undefined || spelt === "[]" ? undefined : spelt;

  return setAssetField(text, "font", name, key, written);
}

/** Gives an asset these settings, and removes its others. */
export function setWadAssetSettings(
  text: string,
  kind: AssetKind,
  name: string,
  settings: AssetSettings,
): string {
  return settingKeysOf(kind).reduce((edited, key) => {
    const value = settings[key];
    return setAssetField(edited, kind, name, key, value && spell(value));
  }, text);
}

function setAssetField(
  text: string,
  kind: AssetKind,
  name: string,
  key: string,
  written: string | undefined,
): string {
  return edit(text, (root) => {
    const entry = findEntry(root, SECTIONS[kind], name)?.entry;
    if (entry?.value.type === "mapping") return setField(entry.value, key, written);
    if (!entry || written === undefined) return [];

    const { wad } = parseWad(text, FILE);
    const path = wad.assets.find((asset) => asset.kind === kind && asset.name === name)?.path ?? "";
    return [replaceValue(entry, `{ file: ${spell(path)}, ${key}: ${written} }`)];
  });
}

function setField(mapping: YamlMapping, name: string, value: string | undefined): TextEdit[] {
  if (mapping.alias) throw errorAt(mapping, "this asset is an alias of another. Write its settings out");

  const entry = mapping.entries.find(({ key }) => foldKey(key.value) === name);
  if (value === undefined) return entry ? [removeEntry(mapping, entry)] : [];
  if (!entry) return [appendEntry(mapping, [`${name}: ${value}`])];

  // A list with an item on each line may stand as far left as its key, where no other value can.
  const isList = entry.value.type === "list";
  const [start, end] = [entry.key.end, entry.value.end];
  return [isList ? { start, end, text: `: ${value}` } : replaceValue(entry, value)];
}

export function removeWadAsset(text: string, kind: AssetKind, name: string): string {
  const without = edit(text, (root) => dropEntry(root, SECTIONS[kind], name));
  return kind === "map" ? setWadPlace(without, name, undefined) : without;
}

/** Gives a map its place in the world, in pixels. Undefined takes it out of the world. */
export function setWadPlace(text: string, map: string, place: { x: number; y: number } | undefined): string {
  const without = (root: YamlNode): TextEdit[] => dropEntry(root, WORLD_SECTION, map);
  if (!place) return edit(text, without);

  const written = `[${place.x}, ${place.y}]`;
  return edit(text, (root) => {
    const entry = findEntry(root, WORLD_SECTION, map)?.entry;
    if (entry?.value.type !== "list") return setEntry(root, WORLD_SECTION, map, written);
    return [{ start: entry.key.end, end: entry.value.end, text: `: ${written}` }];
  });
}

/** The asset keeps its place. A name that is taken is refused. */
export function renameWadAsset(text: string, kind: AssetKind, name: string, newName: string): string {
  return edit(text, (root) => {
    const found = findEntry(root, SECTIONS[kind], name);
    const taken = findEntry(root, SECTIONS[kind], newName);
    if (!found || found.entry === taken?.entry) return [];
    if (taken)
      throw errorAt(
        taken.entry.key,
        `there is already a ${kind} called ${quoted(newName)}. Choose another name`,
      );

    const place = kind === "map" ? findEntry(root, WORLD_SECTION, name) : undefined;
    return (place ? [found, place] : [found]).map(({ entry }) => replaceNode(entry.key, spell(newName)));
  });
}

/** Sets a key under `game`. Undefined removes it, which brings back its default. */
export function setWadSetting(
  text: string,
  key: keyof GameSettings | "entry",
  value: string | number | undefined,
): string {
  return edit(text, (root) =>
    value === undefined ? dropEntry(root, "game", key) : setEntry(root, "game", key, spell(value)),
  );
}

function edit(text: string, plan: (root: YamlNode) => TextEdit[]): string {
  const source = new Source(text, FILE);
  const root = readYaml(source);
  migrate(root, "wad");

  const edits = plan(root);
  if (edits.length === 0) return text;

  const edited = applyEdits(text, edits);
  const editedRoot = collectProblems([], () => readYaml(new Source(edited, FILE)));
  if (editedRoot) return edited;
  throw source.error(
    edits[0].start,
    "this change would break the wad's YAML, as when an alias needs this line. Make it by hand",
  );
}

function sectionsCalled(root: YamlNode, section: string): YamlEntry[] {
  return entriesOf(root, "a wad").filter(({ key }) => foldKey(key.value) === section);
}

function findEntry(
  root: YamlNode,
  section: string,
  name: string,
): { mapping: YamlMapping; entry: YamlEntry } | undefined {
  const fold = section === "game" ? foldKey : assetName;
  const wanted = fold(name);

  for (const { value } of sectionsCalled(root, section)) {
    if (value.alias) throw errorAt(value, `${section} is an alias of another section. Write its entries out`);

    const entry = entriesOf(value, section).find(({ key }) => fold(key.value) === wanted);
    if (entry && value.type === "mapping") return { mapping: value, entry };
  }
  return undefined;
}

function dropEntry(root: YamlNode, section: string, name: string): TextEdit[] {
  const found = findEntry(root, section, name);
  return found ? [removeEntry(found.mapping, found.entry)] : [];
}

function setEntry(root: YamlNode, section: string, name: string, value: string): TextEdit[] {
  const found = findEntry(root, section, name);
  if (found) return [replaceValue(found.entry, value)];

  const line = `${spell(name)}: ${value}`;
  const existing = sectionsCalled(root, section).at(-1);
  if (!existing) return addSection(root, section, line);

  const contents = existing.value;
  if (contents.type === "mapping" && contents.entries.length > 0) return [appendEntry(contents, [line])];
  if (root.type === "mapping" && root.flow) return [replaceValue(existing, `{ ${line} }`)];
  return fillEntry(existing, indentStep(root) + line);
}

function addSection(root: YamlNode, section: string, line: string): TextEdit[] {
  const lines = [`${section}:`, indentStep(root) + line];
  if (root.type === "mapping") return [appendEntry(root, root.flow ? [`${section}: { ${line} }`] : lines)];

  const { text } = root.source;
  const lastNewline = text === "" || text.endsWith("\n") ? "" : "\n";
  return [
    { start: root.start, end: root.end, text: "" },
    insertion(text.length, `${lastNewline}${lines.join("\n")}\n`),
  ];
}

/** One level of the wad's own indentation. */
function indentStep(root: YamlNode): string {
  for (const section of entriesOf(root, "a wad")) {
    const { value } = section;
    const isBlock = value.type === "mapping" && !value.flow && !value.alias;
    if (isBlock) return indentOf(value.entries[0]).slice(indentOf(section).length);
  }
  return "  ";
}
