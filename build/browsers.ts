// Makes sure that `npm run test:browsers` has Firefox, WebKit and their drivers, installing them if need be.
import { spawnSync } from "node:child_process";
import { findProgram, installPackages } from "./apt";
import { GECKODRIVER_PREFIX, locate, PROGRAMS, type ProgramName, requireProgram } from "./find-browsers";
import { oneAtATime } from "./one-at-a-time.mjs";

/** WebGL in software, and what WebKit plays sound through. */
const LIBRARIES = ["libgl1-mesa-dri", "libegl1", "libgles2", "gstreamer1.0-plugins-good"];

if (process.platform !== "linux") throw new Error("These tests need Linux, where WebKit has a driver.");

const programs = Object.keys(PROGRAMS) as ProgramName[];
const missing = programs.filter((program) => !locate(program));
await installPackages([...missing.flatMap((program) => PROGRAMS[program].packages), ...LIBRARIES]);

await oneAtATime("geckodriver-installation", () => {
  const micromamba = findProgram("micromamba");
  if (locate("geckodriver") || !micromamba) return;

  console.error("Installing for the tests: geckodriver");
  const parameters = ["create", "-y", "-q", "-p", GECKODRIVER_PREFIX, "-c", "conda-forge", "geckodriver"];
  spawnSync(micromamba, parameters, { stdio: "inherit" });
});

for (const program of programs) requireProgram(program);
