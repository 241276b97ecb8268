import type {
  DisplayPart,
  Documented,
} from "monaco-editor/languages/features/typescript/lib/typescriptServices";

export function plainText(parts: DisplayPart[] = []): string {
  return parts.map(({ text }) => text).join("");
}

/** A link and a parameter's name show as code. */
function prose(parts: DisplayPart[] = []): string {
  const pieces = parts.map(({ kind, text }) => {
    if (kind === "link") return "";
    return kind === "linkName" || kind === "parameterName" ? `\`${text}\`` : text;
  });
  return pieces.join("");
}

function describeTag(name: string, parts?: DisplayPart[]): string {
  const text = prose(parts);
  if (name === "param") return text;
  if (name === "example") return text.includes("```") ? text : `\`\`\`typescript\n${text}\n\`\`\``;
  return `*${name}* ${text}`;
}

/** A doc comment as Markdown. */
export function markdownOf({ documentation, tags = [] }: Documented): string {
  return [prose(documentation), ...tags.map(({ name, text }) => describeTag(name, text))].join("\n\n").trim();
}
