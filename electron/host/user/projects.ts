import { existsSync, readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { Queue } from "../../../engine/base/queue";
import { decodeText } from "../../../engine/formats/files/text";
import { findWad } from "../../../engine/formats/project/project-files";
import { parseWad } from "../../../engine/formats/wad/wad";
import type { ProjectInfo } from "../contract";
import { createProject, readCatalog } from "../examples";
import { explaining, Refusal } from "../failures";
import { readProjectFile } from "../files/reading";
import { resolveInside } from "../paths";
import type { Platform } from "../platform";
import { Project } from "../project/project";
import { checkIsFolder, isFolder, typedPath } from "./folders";
import type { Settings } from "./settings";

/** Only this part of a wad is parsed for its title, since the rest may list thousands of assets. */
const GAME_SECTION = /^game *:.*(\n([ \t#].*)?){0,200}/im;

function titleOf(root: string): string | undefined {
  try {
    const list = (folder: string): string[] | undefined => {
      const real = resolveInside(root, folder);
      return isFolder(real) ? readdirSync(real) : undefined;
    };
    const wad = findWad({ root, list });
    const section = wad && GAME_SECTION.exec(decodeText(readProjectFile(root, wad), wad).text);
    return section ? parseWad(section[0], wad).wad.settings.title : undefined;
  } catch {
    return undefined;
  }
}

/** A title as a name that every system takes for a folder. */
function folderNameFor(title: string): string {
  const name = title
    .replace(/[<>:"/\\|?*\p{Cc}\s]+/gu, " ")
    .replace(/^[. ]+|[. ]+$/g, "")
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=$|\.)/i, "$1 game");
  if (!name) throw new Refusal(`"${title}" cannot be a folder's name. Put a letter or a digit in it.`);
  return name;
}

function unusedPath(parent: string, name: string): string {
  for (let copy = 1; ; copy++) {
    const folder = path.join(parent, copy === 1 ? name : `${name} ${copy}`);
    if (!existsSync(folder)) return folder;
  }
}

/** The projects that this host has opened, and the making of new ones. */
export class Projects {
  private readonly opened = new Map<string, Project>();
  private readonly making = new Queue();

  constructor(
    readonly folder: string,
    private readonly settings: Settings,
    private readonly platform: Platform,
  ) {}

  get(root: string): Project {
    const project = this.opened.get(root);
    if (!project) throw new Refusal(`The project ${root} is not open.`);
    return project;
  }

  async open(typed: string): Promise<ProjectInfo> {
    checkIsFolder(typedPath(typed));
    const root = realpathSync.native(typedPath(typed));
    const name = path.basename(root) || root;

    if (!this.opened.has(root)) this.opened.set(root, new Project(root, this.platform.moveToTrash));
    await this.get(root).repair();
    void this.get(root).refreshTypings();

    // A home folder that cannot be written to only costs the list of recent projects.
    await this.settings
      .remember({ root, name, title: titleOf(root) ?? name, openedAt: Date.now() })
      .catch(() => {});
    this.platform.projectOpened?.(root);
    return { root, name };
  }

  create(parent: string, title: string, template: string): Promise<ProjectInfo> {
    return this.make(() => path.join(typedPath(parent), folderNameFor(title)), template, title);
  }

  copyExample(id: string): Promise<ProjectInfo> {
    const example = readCatalog().find((entry) => entry.id === id);
    if (!example) throw new Refusal(`There is no example called "${id}".`);
    return this.make(() => unusedPath(this.folder, folderNameFor(example.title)), id);
  }

  async close(): Promise<void> {
    await this.making.drained();
    await Promise.all([...this.opened.values()].map((project) => project.close()));
  }

  /** One at a time, so that a double click cannot put two copies in one folder. */
  private make(chooseFolder: () => string, template: string, title?: string): Promise<ProjectInfo> {
    return this.making.run(async () => {
      const folder = chooseFolder();
      await explaining(`make ${folder}`, () => createProject(folder, template, title));
      return this.open(folder);
    });
  }
}
