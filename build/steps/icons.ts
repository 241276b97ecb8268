import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { encode } from "fast-png";
import { icnsFile, icoFile } from "../../electron/host/export/desktop/icon-files";
import type { Step } from "../step";

const SOURCE = "renderer/icon.svg";
const FOLDER = "dist/icons";
const ART_SIDE = 16;
const LINUX_SIDES = [16, 32, 48, 64, 128, 256, 512];

/** A vertical edge of a shape. */
interface Edge {
  x: number;
  from: number;
  to: number;
}

/** The art is all squares, so its paths have only moves, and horizontal and vertical lines. */
function edgesOf(outline: string): Edge[] {
  const edges: Edge[] = [];
  let [x, y, startY] = [0, 0, 0];

  for (const [, command, numbers] of outline.matchAll(/([a-z])([^a-z]*)/gi)) {
    const [first, second] = numbers.split(" ").map(Number);
    const from = y;
    if (command === "M") [x, y, startY] = [first, second, second];
    else if (command === "H") x = first;
    else if (command === "h") x += first;
    else if (command === "V") y = first;
    else if (command === "v") y += first;
    else if (command === "z") y = startY;
    else throw new Error(`${SOURCE} uses the path command ${command}, which the icons cannot draw.`);

    if (command !== "M") edges.push({ x, from, to: y });
  }
  return edges;
}

function covers(edges: Edge[], x: number, y: number): boolean {
  return edges.filter((edge) => edge.x <= x && edge.from <= y !== edge.to <= y).length % 2 === 1;
}

/** RGBA, a row at a time. */
function readArt(): Buffer[] {
  const paths = readFileSync(SOURCE, "utf8").matchAll(/<path fill="#(\w{6})" d="([^"]+)"/g);
  const shapes = Array.from(paths, ([, fill, outline]) => ({ fill, edges: edgesOf(outline) }));

  return Array.from({ length: ART_SIDE * ART_SIDE }, (_, index) => {
    const top = shapes.findLast(({ edges }) => covers(edges, index % ART_SIDE, Math.floor(index / ART_SIDE)));
    return Buffer.from(top ? `${top.fill}ff` : "00000000", "hex");
  });
}

function enlarged(art: Buffer[], side: number): Uint8Array {
  const data = new Uint8Array(side * side * 4);
  const cell = (pixel: number): number => Math.floor((pixel * ART_SIDE) / side);

  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) data.set(art[cell(y) * ART_SIDE + cell(x)], (y * side + x) * 4);
  }
  return encode({ width: side, height: side, data });
}

/** The studio's icon, in each system's format. */
export const icons: Step = {
  name: "icons",
  inputs: [SOURCE, "electron/host/export/desktop/icon-files.ts"],
  output: `${FOLDER}/icon.icns`,
  async run() {
    const art = readArt();
    const source = (side: number): Uint8Array => enlarged(art, side);

    mkdirSync(FOLDER, { recursive: true });
    for (const side of LINUX_SIDES) writeFileSync(`${FOLDER}/${side}x${side}.png`, source(side));
    writeFileSync(`${FOLDER}/icon.ico`, icoFile(source));
    writeFileSync(`${FOLDER}/icon.icns`, icnsFile(source));
  },
};
