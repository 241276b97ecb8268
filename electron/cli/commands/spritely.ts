import { existsSync, statSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { collectProblems } from "../../../engine/problems/problem";
import { findWadFor } from "../../host/converting/wad-assets";
import { existingPath, fileProblem } from "../../host/files/disk-files";
import type { ProjectPlace } from "../../host/files/find-project";
import { projectPath } from "../../host/paths";
import { examples, somePath } from "../options";
import { openWindow, type WindowOptions, withWindowOptions } from "../window";

const HELP = `
A file that does not exist yet opens blank, and is made when you save it.
${examples("tortuga spritely", "tortuga spritely -sprite assets/heart.spr")}`;

export function define(command: Command): void {
  command
    .description("open the sprite editor")
    .option("--sprite <file>", "the sprite to edit (default: a new one in this folder)", somePath);
  withWindowOptions(command).addHelpText("after", HELP).action(editSprite);
}

async function editSprite(options: WindowOptions & { sprite?: string }): Promise<void> {
  const file = spritePath(options.sprite ?? unusedName());
  const around = collectProblems([], () => findWadFor(file)?.place);
  const { root, wad }: ProjectPlace = around ?? { root: path.dirname(file) };
  await openWindow({ project: root, wad, open: projectPath(root, file), as: "sprite" }, options);
}

function spritePath(given: string): string {
  if (!existsSync(given)) return path.join(existingPath(path.dirname(given)), path.basename(given));
  if (statSync(given).isDirectory()) throw fileProblem(given, "this is a folder. Name a sprite's file");
  return existingPath(given);
}

function unusedName(): string {
  let name = "sprite.spr";
  for (let count = 2; existsSync(name); count++) name = `sprite-${count}.spr`;
  return name;
}
