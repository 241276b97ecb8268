import { splitPath } from "../../../engine/formats/files/paths";
import { folderOf } from "../../../engine/formats/files/project-paths";
import { EMPTY_WAD } from "../../../engine/formats/wad/wad";
import { createFile } from "../../model/changes/operations";
import { type ProjectState, useProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";

/** It has no type annotations, so that it serves for a JavaScript entry too. */
function firstCart(mapName?: string): string {
  const drawMap =
    mapName === undefined ? "" : `\n      game.screen.drawMap(game.assets.map(${JSON.stringify(mapName)}));`;

  return `import { defineCart, Rect } from "tortuga";

export default defineCart((game) => {
  const player = new Rect(20, 20, 8, 8);

  return {
    update() {
      if (game.input.pressed("left")) player.x -= 2;
      if (game.input.pressed("right")) player.x += 2;
      if (game.input.pressed("up")) player.y -= 2;
      if (game.input.pressed("down")) player.y += 2;
    },

    render() {
      game.screen.clear();${drawMap}
      player.fill(game.screen, 7);
    },
  };
});
`;
}

/** An entry that the wad names is relative to the wad; the usual one goes in the project's root. */
function entryPath({ wad, wadPath = "" }: ProjectState): string {
  return wad.entry === EMPTY_WAD.entry ? wad.entry : splitPath(`${folderOf(wadPath)}/${wad.entry}`).join("/");
}

/** Gives the project a small cart that shows its first map, and opens it. */
export async function createCart(): Promise<void> {
  const project = useProject.getState();
  const path = entryPath(project);

  await createFile(path, firstCart(project.assets.find(({ kind }) => kind === "map")?.name));
  openFile(path);
}
