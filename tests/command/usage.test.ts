import { expect, test } from "vitest";
import { version } from "../../package.json";
import { runCommand, tortuga } from "../support/command";
import { makeFolder, makeProject } from "../support/project";

const SUBCOMMANDS = [
  "new",
  "run",
  "check",
  "inspect",
  "convert",
  "export",
  "spritely",
  "mapviewer",
  "tileviewer",
];

test("the help lists every subcommand, and each has its own with examples", async () => {
  const overview = await tortuga(["--help"]);
  for (const name of SUBCOMMANDS) {
    expect(overview).toMatch(new RegExp(`^  ${name} `, "m"));
    expect(await tortuga([name, "--help"])).toMatch(new RegExp(`Examples:\n  tortuga ${name}`));
  }

  expect(await tortuga(["help", "run"])).toContain("--frames");
  expect(await tortuga(["mapviewer", "-help"])).toContain("--key");
  expect(await tortuga(["--version"])).toBe(`${version}\n`);
});

test.each([
  ["exprot .", /no command or folder "exprot"\. Did you mean "export"\?/],
  ["run", /missing required argument/],
  ["run . --frames ten", /whole number, 1 or more/],
  ["run . --frames 1.5", /whole number/],
  ["run . --frame 1", /Did you mean --frames/],
  ["run . --screenshot a.png", /Add --frames/],
  ["run . --frames 1 --browser", /cannot be used with/],
  ["export . --target psp --out a", /html/],
  ["export . --target html", /--out/],
  ["convert game.wad out.bmp", /\.png/],
  ["new x --template nope", /blank/],
  ["mapviewer -wad game.wad", /--key/],
  [". --port 70000", /from 0 to 65535/],
])("tortuga %s is wrong usage", async (line, message) => {
  const outcome = await runCommand(line.split(" "), { cwd: makeProject() });
  expect(outcome).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test.each([
  ["./gone", /^\.\/gone: .*no such file or folder\n$/],
  ["run gone --frames 1", /^gone: .*no such file or folder\n$/],
  ["run . --frames 1", /^main\.ts: the cart's code is missing.*\n$/],
  ["check notes.txt", /^notes\.txt: this is not a project.*\n$/],
  ["inspect .", /^\.: .*it is a folder.*\n$/],
])("tortuga %s is one line about the file", async (line, message) => {
  const outcome = await runCommand(line.split(" "), { cwd: makeFolder({ "notes.txt": "" }) });
  expect(outcome).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});
