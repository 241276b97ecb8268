// Puts Tiled's XML in the shape of its JSON, so that one reader serves both.
import { type Fields, START } from "./part";
import type { XmlElement } from "./xml";

/** What a child element adds to its parent's fields. */
type Adoption = (parent: Fields, child: XmlElement) => void;

function append(parent: Fields, key: string, item: Fields): void {
  const items = parent[key];
  if (Array.isArray(items)) items.push(item);
  else parent[key] = [item];
}

const listedAs =
  (key: string): Adoption =>
  (parent, child) =>
    append(parent, key, fieldsOf(child));

const layer =
  (type: string): Adoption =>
  (parent, child) =>
    append(parent, "layers", { ...fieldsOf(child), type });

const mark: Adoption = (parent, { name }) => {
  parent[name] = true;
};

/** It is noted, for the warning about what is not used. */
const unread: Adoption = (parent, { name }) => {
  parent[name] ??= true;
};

const corners: Adoption = (parent, { name, attributes, start }) => {
  const pairs = (attributes.points ?? "").split(/\s+/).filter(Boolean);
  parent[name] = pairs.map((pair) => pair.split(",")).map(([x, y]) => ({ x, y, [START]: start }));
};

/** Attributes under the names that they have beside their element's parent's, such as "imagewidth". */
function prefixed(element: string, attributes: Record<string, string>): Fields {
  return Object.fromEntries(Object.entries(attributes).map(([name, value]) => [element + name, value]));
}

function propertiesOf({ children }: XmlElement): Fields[] {
  return children.map((property) => ({ value: property.text, ...fieldsOf(property) }));
}

function cellsOf({ children, text }: XmlElement, encoding: string | undefined): unknown {
  return encoding ? text : children.map(({ attributes }) => Number(attributes.gid ?? 0));
}

const data: Adoption = (parent, element) => {
  const { encoding, compression, ...others } = element.attributes;
  const chunks = element.children
    .filter(({ name }) => name === "chunk")
    .map((chunk) => ({ ...chunk.attributes, data: cellsOf(chunk, encoding), [START]: chunk.start }));
  Object.assign(
    parent,
    { encoding, compression, ...prefixed("data", others) },
    chunks.length > 0 ? { chunks } : { data: cellsOf(element, encoding) },
  );
};

const ADOPTIONS = new Map<string, Adoption>(
  Object.entries({
    tileset: listedAs("tilesets"),
    tile: listedAs("tiles"),
    object: listedAs("objects"),
    item: (parent, child) => append(parent, "items", { value: child.text, ...fieldsOf(child) }),
    grid: (parent, child) => Object.assign(parent, { grid: fieldsOf(child) }),
    layer: layer("tilelayer"),
    objectgroup: layer("objectgroup"),
    imagelayer: layer("imagelayer"),
    group: layer("group"),
    ellipse: mark,
    capsule: mark,
    point: mark,
    polygon: corners,
    polyline: corners,
    data,
    properties: (parent, child) => Object.assign(parent, { properties: propertiesOf(child) }),
    animation: (parent, { children }) => Object.assign(parent, { animation: children.map(fieldsOf) }),
    tileoffset: (parent, child) => Object.assign(parent, { tileoffset: fieldsOf(child) }),
    text: (parent, child) => Object.assign(parent, { text: { ...fieldsOf(child), text: child.text } }),
    image: (parent, { attributes: { source, trans, ...others }, children }) =>
      Object.assign(parent, {
        ...prefixed("image", others),
        image: source,
        transparentcolor: trans,
        imagedata: children[0]?.text,
      }),
  } satisfies Record<string, Adoption>),
);

export function fieldsOf(element: XmlElement): Fields {
  const fields: Fields = { ...element.attributes, [START]: element.start };
  for (const child of element.children) (ADOPTIONS.get(child.name) ?? unread)(fields, child);
  return fields;
}
