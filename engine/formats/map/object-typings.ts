// The TypeScript types of the properties of a project's objects.
import { type PropertyType, readObjectTypes } from "../../base/object-types";

const POINT = "{ x: number; y: number }";

function typeOf({ kind, choices }: PropertyType): string {
  return {
    number: "number",
    flag: "boolean",
    text: "string",
    choice: choices.map((choice) => JSON.stringify(choice)).join(" | ") || "string",
    point: POINT,
    path: `${POINT}[]`,
    object: 'import("tortuga").MapObject | undefined',
  }[kind];
}

export function objectTypings(json: string | undefined): string {
  const lines = Array.from(readObjectTypes(json), ([name, { properties }]) => {
    const members = Array.from(
      properties,
      ([key, type]) => `readonly ${JSON.stringify(key)}: ${typeOf(type)}`,
    );
    return `  ${JSON.stringify(name)}: { ${members.join("; ")} };\n`;
  });
  return lines.length > 0 ? `interface TortugaObjects {\n${lines.join("")}}\n` : "";
}
