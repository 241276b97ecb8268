import { FuseV1Options, FuseVersion } from "@electron/fuses";
import type { AfterPackContext } from "electron-builder";
import { messageOf } from "../../../failures";

/** Makes the program run the game's own archive and nothing else. */
export async function setFuses(context: AfterPackContext, isUsersRuntime: boolean): Promise<void> {
  try {
    await context.packager.addElectronFuses(context, {
      version: FuseVersion.V1,
      [FuseV1Options.RunAsNode]: false,
      [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: false,
      [FuseV1Options.EnableNodeCliInspectArguments]: false,
      [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: true,
      [FuseV1Options.OnlyLoadAppFromAsar]: true,
      [FuseV1Options.GrantFileProtocolExtraPrivileges]: false,
    });
  } catch (error) {
    // Every release has fuses, but a runtime of the user's own may have none to set.
    if (!isUsersRuntime || !messageOf(error).includes("Could not find sentinel")) throw error;
  }
}
