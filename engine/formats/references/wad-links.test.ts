import { expect, it } from "vitest";
import { wadAfterMove, wadAfterRemoval } from "./wad-links";

const FOLDERS = {
  "": ["game.wad", "main.ts", "art", "art2"],
  art: ["hero.spr", "wall.tile"],
  art2: ["coin.spr"],
};
const PLACE = { wadPath: "game.wad", files: { root: "/games/mine", list: (folder) => FOLDERS[folder] } };

const WAD = `# My game
sprites:
  hero: art/hero.spr # the player
  coin: ./art2/coin.spr
tiles:
  '#': art\\wall.tile
`;

it("follows a renamed file, keeping its name, the comments and the other paths", () => {
  expect(wadAfterMove(WAD, PLACE, "art/hero.spr", "art/turtle.spr")).toBe(
    WAD.replace("hero.spr", "turtle.spr"),
  );
});

it("follows a renamed folder, and not one whose name only starts the same", () => {
  expect(wadAfterMove(WAD, PLACE, "art", "pictures")).toBe(
    WAD.replace("art/", "pictures/").replace("art\\", "pictures/"),
  );
});

it("follows the cart's main file", () => {
  expect(wadAfterMove(WAD, PLACE, "main.ts", "src/start.ts")).toContain("entry: src/start.ts");
});

it("drops what was deleted", () => {
  expect(wadAfterRemoval(WAD, PLACE, "art2")).toBe(WAD.replace("  coin: ./art2/coin.spr\n", ""));
});
