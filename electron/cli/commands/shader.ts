import path from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import type { PictureData } from "../../../engine/base/game-data";
import { USUAL_SIZE } from "../../../engine/console/playground-size";
import { Playground } from "../../../engine/console/shader-playground";
import { readDocument } from "../../../engine/formats/assets/asset-formats";
import { LIMITS } from "../../../engine/formats/files/limits";
import { rgbaOf } from "../../../engine/formats/foreign/images/still";
import { loadAsset } from "../../../engine/formats/project/load-asset";
import { encodePng } from "../../../engine/formats/writers/png";
import { collectProblems } from "../../../engine/problems/problem";
import { counted, quoted, suggestion } from "../../../engine/problems/wording";
import type { ShaderData } from "../../../engine/shader/shader-data";
import type { PlaygroundLaunch } from "../../host/contract";
import { findWadFor } from "../../host/converting/wad-assets";
import { existingPath, fileProblem, looseSource, readInput } from "../../host/files/disk-files";
import { writeOutput } from "../../host/files/output-file";
import { finishesWithin } from "../../host/headless/time-limit";
import { isInside, projectPath } from "../../host/paths";
import { examples, somePath } from "../options";
import { printProblems } from "../terminal";
import { openWindow, screenshotOption, type WindowOptions, withWindowOptions } from "../window";

const IMAGES = ["image0", "image1", "image2", "image3"] as const;
const LONGEST_SECONDS = 60;

interface ShaderOptions extends WindowOptions, Partial<Record<(typeof IMAGES)[number], string>> {
  size?: { width: number; height: number };
  time?: number;
  uniform?: Record<string, number[]>;
  screenshot?: string;
}

const HELP = `
The uniforms Time, Cursor and MouseButtons are supplied, and an image that is not
given is a sample picture. A screenshot is drawn on a transparent ground.
${examples("tortuga shader water.kage", "tortuga shader water.kage --time 2 --uniform Tint=0,0.5,1 --screenshot water.png")}`;

function number(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError(`${quoted(text)} is not a number.`);
}

function size(text: string): ShaderOptions["size"] {
  const [width, height] = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (Math.min(width, height) >= 1 && Math.max(width, height) <= LIMITS.screenSide) return { width, height };
  throw new InvalidArgumentError(
    `It must be a width and a height from 1 to ${LIMITS.screenSide}, such as 320x240.`,
  );
}

function uniform(text: string, earlier: ShaderOptions["uniform"]): ShaderOptions["uniform"] {
  const [, name, values] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("It must be a name and its numbers, such as Tint=0,0.5,1.");
  return {
    ...earlier,
    [name]: values
      .split(",")
      .map((value) => (/^(true|false)$/.test(value) ? Number(value === "true") : number(value))),
  };
}

export function define(command: Command): void {
  command
    .description("open a Kage shader in the playground, or draw it to a file")
    .argument("<file>", "the .kage file", somePath)
    .option(
      "--size <WxH>",
      `in pixels (default: the first image's, else ${USUAL_SIZE.width}x${USUAL_SIZE.height})`,
      size,
    )
    .option("--time <seconds>", "the value of Time (default: 0)", number)
    .option("--uniform <Name=1,2>", "a uniform's value; give it once for each", uniform);
  for (const [slot, image] of IMAGES.entries())
    command.option(`--${image} <file>`, `the picture for imageSrc${slot}At`, somePath);
  withWindowOptions(command.addOption(screenshotOption())).addHelpText("after", HELP).action(shade);
}

function checkUniforms(file: string, { uniforms }: ShaderData, given: ShaderOptions["uniform"] = {}): void {
  const known = uniforms.slice(1);
  for (const [name, values] of Object.entries(given)) {
    const size = known.find((other) => other.name === name)?.size;
    if (size === undefined) {
      const mend =
        known.length > 0
          ? suggestion(
              name,
              known.map((other) => other.name),
            )
          : "It has none";
      throw fileProblem(file, `the shader has no uniform ${quoted(name)}. ${mend}`);
    }
    if (size !== values.length)
      throw fileProblem(
        file,
        `the uniform ${name} takes ${counted(size, "number")}, and --uniform gives ${values.length}`,
      );
  }
}

function readImage(file: string, inputs: string[]): PictureData | undefined {
  const { entry, foreign } = loadAsset("image", file, looseSource(file, inputs));
  const own = foreign?.content.holds === "pictures" ? foreign.content : undefined;
  return entry.kind === "image" ? rgbaOf(entry.data, own?.colors, own?.opaque) : undefined;
}

async function drawToFile(file: string, out: string, options: ShaderOptions): Promise<void> {
  const { document, warnings } = readDocument("shader", readInput(file), file);
  await printProblems(warnings);
  checkUniforms(file, document.compiled, options.uniform);

  const inputs = [file];
  const images = IMAGES.map((image) => options[image]).map((image) =>
    image ? readImage(image, inputs) : undefined,
  );
  const { width, height } = options.size ?? images[0] ?? USUAL_SIZE;
  const playground = new Playground();
  playground.load(document.compiled, images);

  const pictures: PictureData[] = [];
  const frame = { width, height, time: options.time ?? 0, buttons: 0, uniforms: options.uniform ?? {} };
  if (
    !finishesWithin(LONGEST_SECONDS * 1000, () =>
      pictures.push(playground.draw({ ...frame, cursor: [0, 0] })),
    )
  ) {
    throw fileProblem(
      file,
      `the shader ran for more than ${LONGEST_SECONDS} seconds and was stopped. Shorten its loops, or give a smaller --size`,
    );
  }
  await writeOutput(out, encodePng(pictures[0]), inputs);
}

async function shade(file: string, options: ShaderOptions): Promise<void> {
  if (options.screenshot) return drawToFile(file, options.screenshot, options);

  const real = existingPath(file);
  const { root, wad } = collectProblems([], () => findWadFor(real)?.place) ?? { root: path.dirname(real) };
  function inProject(image: string): string {
    if (isInside(root, existingPath(image))) return projectPath(root, existingPath(image));
    throw fileProblem(image, `the playground opens only files under ${root}. Copy the picture there`);
  }

  const images = IMAGES.map((image) => options[image]).map((image) => (image ? inProject(image) : ""));
  const playground: PlaygroundLaunch = {
    ...options.size,
    time: options.time,
    uniforms: options.uniform,
    images,
  };
  await openWindow(
    {
      project: root,
      wad,
      open: projectPath(root, real),
      as: "shader",
      playground: JSON.stringify(playground),
    },
    options,
  );
}
