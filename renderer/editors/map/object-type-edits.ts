// Edits to the file of object types, made from the map editor. They keep the file's comments.
import { type Document, isMap, isScalar, parseDocument } from "yaml";
import type { MapObject } from "../../../engine/base/game-data";
import {
  blankValue,
  OBJECT_TYPES_KEY,
  OBJECT_TYPES_NAME,
  type PropertyType,
} from "../../../engine/base/object-types";
import { printDocument } from "../../../engine/formats/assets/asset-formats";
import { encodeText } from "../../../engine/formats/files/text";
import { mapAfterRename, objectWords } from "../../../engine/formats/references/map-links";
import { readMap } from "../../../engine/formats/references/project-index";
import { changeOnDisk, editTogether } from "../../model/changes/making";
import { createFiles } from "../../model/changes/operations";
import { inTurn } from "../../model/documents/disk-queue";
import { currentText, isBroken, type OpenDocument, withText } from "../../model/documents/document";
import { same } from "../../model/documents/patch";
import { getDocument, useDocuments } from "../../model/documents/store";
import { useProject } from "../../model/project/store";
import { readProject } from "../../model/references/reading";
import { sizeOf } from "./object-catalog";
import { renamedProperty, withoutProperty } from "./object-properties";

type Edit = (file: Document) => void;
type Follow = (object: MapObject) => MapObject;

function typesPath(): string | undefined {
  return useProject.getState().assets.find(({ kind, name }) => kind === "data" && name === OBJECT_TYPES_NAME)
    ?.path;
}

function edited(text: string, path: string, edit: Edit): string {
  const file = parseDocument(text);
  edit(file);
  return path.endsWith(".json")
    ? `${JSON.stringify(file.toJS(), null, 2)}\n`
    : file.toString({ lineWidth: 0 });
}

/** Sets a value within the types, making the mappings that lead to it. */
function put(file: Document, keys: string[], value: unknown): void {
  const path = [OBJECT_TYPES_KEY, ...keys];
  for (let depth = 1; depth < path.length; depth++) {
    const parent = path.slice(0, depth);
    if (!isMap(file.getIn(parent))) file.setIn(parent, file.createNode({}));
  }
  if (value === undefined) file.deleteIn(path);
  else file.setIn(path, file.createNode(value));
}

function renameKey(file: Document, keys: string[], from: string, to: string): void {
  const parent = file.getIn([OBJECT_TYPES_KEY, ...keys]);
  for (const pair of isMap(parent) ? parent.items : [])
    if (isScalar(pair.key) && String(pair.key.value) === from) pair.key.value = to;
}

function followed(document: OpenDocument, follow: Follow): OpenDocument {
  const map = document.settled;
  if (map?.kind !== "map" || isBroken(document)) return document;

  const objects = map.objects.map(follow);
  if (same(objects, map.objects)) return document;
  return withText(document, printDocument({ ...map, objects }, currentText(document)), "");
}

/** The open map is part of the change even if it stays the same, so that undo works from there. */
async function editTypes(mapPath: string, label: string, edit: Edit, follow?: Follow): Promise<void> {
  const path = typesPath();
  if (path === undefined) {
    const first = `${OBJECT_TYPES_NAME}.yaml`;
    const listed = { kind: "data", name: OBJECT_TYPES_NAME, path: first } as const;
    return createFiles([[first, encodeText(edited(`${OBJECT_TYPES_KEY}:\n`, first, edit))]], [listed]);
  }

  const types = getDocument(path);
  if (!types || isBroken(types)) throw new Error(`${path} cannot be read. Mend it, then change the type.`);

  const maps = [...useDocuments.getState().documents.values()].flatMap((document) => {
    const after = follow ? followed(document, follow) : document;
    return after !== document || document.path === mapPath ? after : [];
  });
  const text = edited(currentText(types), path, edit);
  if (text !== currentText(types)) editTogether({ label, documents: [withText(types, text, ""), ...maps] });
}

function spelt({ kind, usual, choices }: PropertyType): unknown {
  if (kind === "number" || kind === "flag" || kind === "text") return usual;
  const stated = usual === blankValue(kind, []) ? undefined : usual;
  return kind === "choice" ? { choices, default: usual } : { kind, default: stated };
}

/** It takes the size and the properties that its objects already have. */
export function declareType(mapPath: string, type: string, placed: readonly MapObject[]): Promise<void> {
  const given = placed.flatMap(({ properties }) => Object.entries(properties));
  const blanks = given.map(([key, value]) => [
    key,
    typeof value === "number" ? 0 : typeof value === "string" ? "" : false,
  ]);
  const { width, height } = placed[0] ?? sizeOf(type);
  const properties = given.length > 0 ? Object.fromEntries(blanks) : undefined;
  return editTypes(mapPath, `Add the type ${type}`, (file) =>
    put(file, [type], { width, height, properties }),
  );
}

/** Its objects stay on their maps. */
export function removeType(mapPath: string, type: string): Promise<void> {
  return editTypes(mapPath, `Remove the type ${type}`, (file) => put(file, [type], undefined));
}

export function setTypeField(
  mapPath: string,
  type: string,
  key: string,
  value?: string | number,
): Promise<void> {
  return editTypes(mapPath, `Edit the type ${type}`, (file) => put(file, [type, key], value));
}

export function setProperty(
  mapPath: string,
  type: string,
  name: string,
  property: PropertyType,
): Promise<void> {
  return editTypes(mapPath, `Edit the type ${type}`, (file) =>
    put(file, [type, "properties", name], spelt(property)),
  );
}

function onProperties(
  type: string,
  change: (own: MapObject["properties"]) => MapObject["properties"],
): Follow {
  return (object) => (object.type === type ? { ...object, properties: change(object.properties) } : object);
}

export function removeProperty(mapPath: string, type: string, name: string): Promise<void> {
  return editTypes(
    mapPath,
    `Remove the property ${name}`,
    (file) => put(file, [type, "properties", name], undefined),
    onProperties(type, (own) => withoutProperty(own, name)),
  );
}

export function renameProperty(mapPath: string, type: string, from: string, to: string): Promise<void> {
  return editTypes(
    mapPath,
    `Rename the property ${from}`,
    (file) => renameKey(file, [type, "properties"], from, to),
    onProperties(type, (own) => renamedProperty(own, from, to)),
  );
}

/** The maps follow, and so does each `objects("name")` in the code. */
export async function renameType(from: string, to: string): Promise<void> {
  await inTurn(async () => {
    const { index, reading } = await readProject();
    const [types, cart] = [typesPath(), new Set(index.cartPaths())];
    const maps = new Set(index.maps().map(({ path }) => path));

    function follower(text: string, path: string): string {
      if (path === types) return edited(text, path, (file) => renameKey(file, [], from, to));
      if (cart.has(path))
        return text.replace(/(?<=\.objects\(\s*)(["'])(.*?)\1/g, (whole, _quote, name) =>
          name === from ? JSON.stringify(to) : whole,
        );

      const map = maps.has(path) ? readMap(text, path) : undefined;
      if (!map || !objectWords(map).some(({ value }) => value === from)) return text;
      return mapAfterRename(text, path, { from, to, cells: false, follows: (context) => context === "type" });
    }
    await changeOnDisk({ label: `Rename the type ${from}`, following: { follower, reading } });
  });
}
