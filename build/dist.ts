// `npm run dist -- [--dir] [--out FOLDER] [--electron-dist FOLDER]` packages the studio for this system.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "electron-builder";
import { configuration } from "./electron-builder";

const { values } = parseArgs({
  options: { dir: { type: "boolean" }, out: { type: "string" }, "electron-dist": { type: "string" } },
});

// The studio exports desktop games with it.
process.env.ALLOW_ELECTRON_BUILDER_AS_PRODUCTION_DEPENDENCY = "true";

await build({
  projectDir: fileURLToPath(new URL("..", import.meta.url)),
  dir: values.dir,
  publish: "never",
  config: {
    ...configuration,
    electronDist: values["electron-dist"],
    directories: { ...configuration.directories, ...(values.out && { output: values.out }) },
  },
});
