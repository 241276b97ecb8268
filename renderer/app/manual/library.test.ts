import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { Library } from "./library";

const library = new Library([
  {
    path: "guide.md",
    text: "# Guide\n## Shapes\nUse `fillRect`, or fillRect again.\n```sh\n# a comment\n```\n",
  },
  { path: "api.md", text: "# API\n## Surface.fillRect\nFills a box.\n## Surface.circle\nAn outline.\n" },
]);
const headings = (query) => library.search(query).map(({ heading }) => heading);

it("puts the name that was asked for before the pages that mention it", () => {
  expect(headings("fillRect")).toEqual(["Surface.fillRect", "Shapes"]);
  expect(library.search("fillrect")[0]).toMatchObject({ path: "api.md", anchor: "surfacefillrect" });
});

it("finds a name by its start, a part of it or a slip of one letter", () => {
  expect(headings("circ")).toEqual(["Surface.circle"]);
  expect(headings("rect")).toContain("Surface.fillRect");
  expect(headings("outlime")).toEqual(["Surface.circle"]);
});

it("takes no line of code for a heading, and makes do with some of the words only when none has all", () => {
  expect(headings("comment")).toEqual(["Shapes"]);
  expect(headings("fills box")).toEqual(["Surface.fillRect"]);
  expect(headings("outline box").sort()).toEqual(["Surface.circle", "Surface.fillRect"]);
  expect(headings("zebra")).toEqual([]);
});

const manual = new Library(
  readdirSync("docs", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => ({ path: name.replaceAll("\\", "/"), text: readFileSync(`docs/${name}`, "utf8") })),
);

it.each(
  Object.entries({
    autosave: "Saving and autosave",
    "auto save": "Saving and autosave",
    "background music": "Background music",
    bgm: "Songs",
    "how do I jump?": "Jump and gravity",
    jumping: "Jump and gravity",
    gravity: "Jump and gravity",
    collisions: "Geometry and collisions",
    hitbox: "Hit an enemy or collect a coin",
    "high score": "Save the game or a high score",
    "move the player": "Move the player",
    "screen shake": "Scrolling camera and screen shake",
    scrolling: "Scrolling camera and screen shake",
    "animate a sprite": "Animate a sprite",
    "draw text": "Draw text, or colour one word",
    "random number": "Random numbers",
    timer: "Timer or countdown",
    resolution: "Change the screen size or resolution",
    "dark mode": "Preferences",
    hotkeys: "Keyboard shortcuts",
    "pause menu": "Title screen, pause menu and game over",
    "game over": "Title screen, pause menu and game over",
    particles: "Particles",
    "background color": "Background colour",
    "delta time": "Move the player",
    "recover deleted file": "History and trash",
    mobile: "Publish a game, for itch.io or a phone",
    "play a sound": "Sounds and players",
    joystick: "Gamepads",
    debugging: "Debug a game",
  }),
)("answers a learner's %j among its first three results", (query, heading) => {
  expect(
    manual
      .search(query)
      .slice(0, 3)
      .map((section) => section.heading),
  ).toContain(heading);
});
