import { call } from "../../../base/host/client";
import { inProject } from "../../../model/project/store";
import { ENGINE_FOLDER } from "../worker/protocol";

/** The engine's declarations, laid out as an installed package. */
export async function engineTypings(): Promise<Map<string, string>> {
  const response = await fetch("/typings.json");
  if (!response.ok) throw new Error("The engine's typings did not load, so the code is not checked.");

  const exports = { ".": "./index.d.ts", "./*": "./*/index.d.ts" };
  const files: Record<string, string> = {
    ...(await response.json()),
    "package.json": JSON.stringify({ name: "tortuga", exports }),
  };
  return new Map(Object.entries(files).map(([name, text]) => [`${ENGINE_FOLDER}/${name}`, text]));
}

/** A cart always runs on the studio's own engine, so a package of that name does not count. */
export async function packageTypings(): Promise<Map<string, string>> {
  const files = Object.entries(await call("files.packageTypings", inProject()));
  return new Map(files.filter(([path]) => !path.startsWith(`${ENGINE_FOLDER}/`)));
}
