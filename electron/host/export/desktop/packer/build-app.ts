import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Configuration } from "electron-builder";
import { errorCode, messageOf, Refusal } from "../../../failures";
import { commandName } from "../app-name";
import type { Job } from "../job";
import { setFuses } from "./fuses";
import { addStarter } from "./linux-starter";
import { checkUnpacked, downloadFailure, processorFor, runtimeSettings, wrongRuntime } from "./runtime";

function stage({ game, name, files, icon }: Job, scratch: string): void {
  const manifest = { name: `game-${game.id}`, productName: name, version: "1.0.0", main: "main.cjs" };

  mkdirSync(path.join(scratch, "build"));
  if (icon) writeFileSync(path.join(scratch, "build", icon.name), icon.bytes);
  for (const [file, content] of Object.entries({ ...files, "package.json": JSON.stringify(manifest) })) {
    writeFileSync(path.join(scratch, file), content);
  }
}

/** electron-builder expands `${…}` in many settings, so the title is only in one that it copies as it is. */
function settings({ game, name, files, electronDist }: Job): Configuration {
  return {
    ...runtimeSettings(electronDist),
    extends: null,
    appId: `games.tortuga.${game.id}`,
    files: Object.keys(files),
    directories: { output: "out" },
    publish: null,
    // This says that there are no packages to install or to look for, so npm is never run.
    beforeBuild: async () => false,
    linux: { executableName: commandName(name) },
    win: { signExecutable: false },
    mac: {
      category: "public.app-category.games",
      // Apple's processors run nothing unsigned, and only macOS can sign. This signature needs no account.
      identity: process.platform === "darwin" ? "-" : null,
      hardenedRuntime: false,
      notarize: false,
      extendInfo: {
        // Electron finds its helpers by this name, to the byte, and electron-builder decomposes their accents.
        CFBundleName: name.normalize("NFD"),
        CFBundleDisplayName: game.title.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ").trim() || name,
      },
    },
  };
}

/** electron-builder leaves Electron's welcome app in a runtime that it did not download. */
function removeWelcomeApp(app: string): void {
  for (const resources of ["resources", "Electron.app/Contents/Resources"]) {
    rmSync(path.join(app, resources, "default_app.asar"), { force: true });
  }
}

/** Builds the app somewhere inside `scratch`, and gives its folder. */
export async function buildApp(job: Job, scratch: string, onStep: (step: string) => void): Promise<string> {
  const { system, electronDist } = job;
  const { build } = await import("electron-builder");
  let app: string | undefined;
  let isFetching = false;

  const hooks: Configuration = {
    beforePack() {
      isFetching = true;
      onStep(electronDist ? "Copying Electron" : "Getting Electron, which is downloaded only once");
    },
    afterExtract({ appOutDir }) {
      checkUnpacked(appOutDir, job);

      [app, isFetching] = [appOutDir, false];
      removeWelcomeApp(app);
      onStep("Packing the app");
    },
    afterPack: (context) => setFuses(context, electronDist !== undefined),
  };

  stage(job, scratch);
  try {
    const target = `dir:${processorFor(job)}`;
    await build({ projectDir: scratch, [system]: [target], config: { ...settings(job), ...hooks } });
  } catch (error) {
    if (errorCode(error) === "ENOSPC") throw error;

    const cause = messageOf(error).split("\n")[0];
    if (!isFetching) throw new Refusal(`electron-builder could not pack the app: ${cause}`);
    throw electronDist ? wrongRuntime(job, cause) : downloadFailure(error, job);
  }

  if (!app) throw new Refusal("The export was cancelled.");
  if (system === "linux") addStarter(path.join(app, commandName(job.name)));
  return app;
}
