// Faults in a project's object types, and the objects that break theirs.
import type { MapObject } from "../../base/game-data";
import {
  fits,
  isLinkTo,
  OBJECT_TYPES_NAME,
  type ObjectTypes,
  type PropertyType,
  readObjectTypes,
} from "../../base/object-types";
import { collectProblems, type Problem } from "../../problems/problem";
import { Source } from "../../problems/source";
import { listed, quoted, suggestion } from "../../problems/wording";
import { parseDocument } from "../assets/asset-formats";
import { readYaml, type YamlNode } from "../yaml/tree";
import type { ProjectIndex } from "./project-index";

type Keys = readonly (string | number)[];

/** Gives warnings at the places that keys lead to, or as near as the file allows. */
function warner(file: string, text: string): (keys: Keys, message: string) => Problem {
  const source = new Source(text, file);
  let root: YamlNode | undefined;

  return (keys, message) => {
    root ??= collectProblems([], () => readYaml(source));
    let [node, offset] = [root, 0];
    for (const key of keys) {
      const entry =
        node?.type === "mapping" ? node.entries.find((each) => each.key.value === key) : undefined;
      node = node?.type === "list" ? node.items[Number(key)] : entry?.value;
      offset = (entry?.key ?? node)?.start ?? offset;
    }
    return { severity: "warning", file, ...source.place(offset), message };
  };
}

function wanted({ kind, choices }: PropertyType): string {
  if (kind === "choice") return listed(choices.map(quoted));
  if (kind === "point") return 'a point such as "16 -8"';
  if (kind === "path") return 'a path such as "16 0, 32 -8"';
  return kind === "flag" ? "true or false" : "a number";
}

function faultOf(object: MapObject, name: string, types: ObjectTypes, all: readonly MapObject[]): string {
  const declared = types.get(object.type)?.properties;
  if (!declared) return "";

  const [type, value] = [declared.get(name), object.properties[name]];
  const [subject, given] = [`${quoted(name)} of this ${object.type}`, quoted(String(value))];
  if (!type) {
    const mend = declared.size > 0 ? suggestion(name, [...declared.keys()]) : "Add it to the type";
    return `the type ${quoted(object.type)} has no property ${quoted(name)}. ${mend}`;
  }
  if (!fits(type, value)) return `${subject} must be ${wanted(type)}, not ${given}, so the default is used`;

  const isDangling = type.kind === "object" && value !== "" && !all.some((other) => isLinkTo(value, other));
  return isDangling ? `${subject} is ${given}, but no object of the map has that name. Pick another` : "";
}

export function objectFaults(index: ProjectIndex): Problem[] {
  const file = index.assets.find(({ kind, name }) => kind === "data" && name === OBJECT_TYPES_NAME)?.path;
  if (!file) return [];

  const problems: Problem[] = [];
  const inTypes = warner(file, index.text(file));
  const json = collectProblems([], () => parseDocument("data", index.text(file), file).document.json);
  const types = readObjectTypes(json, (keys, message) => problems.push(inTypes(keys, message)));

  for (const { path, map } of index.maps()) {
    const inMap = warner(path, index.text(path));
    map?.objects.forEach((object, at) => {
      for (const name of Object.keys(object.properties)) {
        const fault = faultOf(object, name, types, map.objects);
        if (fault) problems.push(inMap(["objects", at, "properties", name], fault));
      }
    });
  }
  return problems;
}
