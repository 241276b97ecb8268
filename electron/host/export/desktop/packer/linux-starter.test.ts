import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { makeFolder } from "../../../../../tests/support/project";
import { addStarter, shellProgram } from "./linux-starter";
import { processorOf } from "./processor-of";

const ARGUMENTS = ["--flag", "two words", "", "$HOME 'é'"];

/** The runtime prints its arguments, and stand-ins say who the user is and whether namespaces can be made. */
function installedGame({ user = 1000, namespaces = true, helper = "1000:755" }) {
  const tools = { id: `echo ${user}`, unshare: `exit ${namespaces ? 0 : 1}`, stat: `echo ${helper}` };
  const bin = makeFolder();
  for (const [name, code] of Object.entries(tools)) {
    writeFileSync(path.join(bin, name), `#!/bin/sh\n${code}\n`, { mode: 0o755 });
  }

  const program = path.join(
    makeFolder({ "my game/pond": shellProgram('printf "%s|" "$@"', process.arch) }),
    "my game/pond",
  );
  chmodSync(program, 0o755);
  addStarter(program);

  const env = { PATH: `${bin}:${process.env.PATH}` };
  const start = (command = program) =>
    execFileSync(command, ARGUMENTS, { env, encoding: "utf8", stdio: "pipe" });
  return { program, bin, start };
}

describe.runIf(process.platform === "linux")("a Linux game's starter", () => {
  test.each([
    ["keeps the sandbox", {}, ""],
    ["drops it without namespaces", { namespaces: false }, "--no-sandbox|"],
    ["keeps it with root's helper", { namespaces: false, helper: "0:4755" }, ""],
    ["drops it for root", { user: 0 }, "--no-sandbox|"],
  ])("%s, and passes on its arguments", (_, system, added) => {
    expect(installedGame(system).start()).toBe(`${added}--flag|two words||$HOME 'é'|`);
  });

  test("is a program and not a script, works through a link on the PATH, and mends lost permissions", () => {
    const { program, bin, start } = installedGame({});
    symlinkSync(program, path.join(bin, "play"));
    chmodSync(`${program}.bin`, 0o644);

    expect(readFileSync(program, "latin1").slice(0, 4)).toBe("\x7fELF");
    expect(start("play")).toMatch(/^--flag\|/);
  });
});

test.each([
  ["7f454c46020101000000000000000000 0300 b700", "arm64"],
  ["7f454c46010101000000000000000000 0300 2800", undefined],
  ["cffaedfe 07000001", "x64"],
  ["cffaedfe 0c000001", "arm64"],
  [`4d5a ${"00".repeat(58)} 40000000 50450000 6486`, "x64"],
  [`4d5a ${"00".repeat(58)} ffffff00`, undefined],
  ["", undefined],
])("the program %s is for %s", (hex, processor) => {
  const folder = makeFolder({ program: Buffer.from(hex.replaceAll(" ", ""), "hex") });
  expect(processorOf(path.join(folder, "program"))).toBe(processor);
});
