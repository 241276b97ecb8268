import type { Member } from "./declarations";
import type { ApiEntry } from "./public-api";

/** By file name: the title, and the folders and files of the engine that it covers. The longest match decides. */
const PAGES: Record<string, [title: string, ...places: string[]]> = {
  console: ["The console", "console", "base", "math/random", "geometry/collision/tile-collision"],
  drawing: ["Drawing", "graphics"],
  geometry: ["Geometry", "geometry", "math"],
  sound: ["Sound and video", "audio", "video", "console/assets/video"],
  effects: ["Filters and shaders", "filters", "shader"],
  kit: ["The kit", "kit"],
  "3d": ["3D", "3d"],
  color: ["Colour", "color"],
  procedural: ["Procedural pictures", "procedural", "graphics/paint/each-pixel"],
};

const NOTICE = "<!-- Written by `npm run api` from the engine's doc comments. Edit those. -->";

const code = (text: string): string => `\`\`\`ts signature\n${text}\n\`\`\``;

function describe({ signature, doc }: Member): string[] {
  const [prose, ...examples] = doc.split(/^@example\s*/m).map((part) => part.trim());
  return [code(signature), prose, ...examples.map((example) => `\`\`\`ts\n${example}\n\`\`\``)];
}

function origin({ name, entryPoint, isValue }: ApiEntry): string {
  if (!entryPoint) return "It has no name to import.";
  return `\`import ${isValue ? "" : "type "}{ ${name} } from "${entryPoint}"\``;
}

function section(entry: ApiEntry, api: ApiEntry[]): string[] {
  const { name, members, bases } = entry;
  const links = bases.flatMap((base) => {
    const page = api.filter((other) => other.name === base).map(pageOf)[0];
    return page ? `[${base}](${page}.md#${base.toLowerCase()})` : [];
  });
  const title = (member: Member): string =>
    member.name === "constructor" ? `new ${name}` : `${name}.${member.name}`;

  return [
    `## ${name}`,
    ...describe(entry),
    `${origin(entry)}${links.length > 0 ? ` It has the members of ${links.join(" and ")}.` : ""}`,
    ...members.flatMap((member) => [`### ${title(member)}`, ...describe(member)]),
  ];
}

function pageOf({ file, name }: ApiEntry): string {
  const parts = file.split("/");
  const page = parts
    .map((_, dropped) => parts.slice(0, parts.length - dropped).join("/"))
    .map((place) => Object.keys(PAGES).find((key) => PAGES[key].includes(place, 1)))
    .find(Boolean);
  if (!page) throw new Error(`${name} is public, but engine/${file}.ts belongs to no page of the reference.`);
  return page;
}

/** The reference's Markdown, by path. */
export function apiPages(api: ApiEntry[]): Record<string, string> {
  const pages = Object.entries(PAGES).map(([page, [title]]) => {
    const entries = api.filter((entry) => pageOf(entry) === page);
    const named = entries.filter(({ entryPoint }) => entryPoint);
    const contents = named.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(" · ");
    const sections = [...named, ...entries.filter(({ entryPoint }) => !entryPoint)].flatMap((entry) =>
      section(entry, api),
    );
    return [
      `docs/api/${page}.md`,
      `${[NOTICE, `# API: ${title}`, contents, ...sections].filter(Boolean).join("\n\n")}\n`,
    ];
  });
  return Object.fromEntries(pages);
}
