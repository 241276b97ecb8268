import type { Configuration } from "electron-builder";
import { APP_ID } from "../electron/host/installation";

const HAS_CERTIFICATE = Boolean(process.env.CSC_LINK || process.env.CSC_NAME);

/** The studio's installers. Paths are relative to the repository's root. */
export const configuration: Configuration = {
  appId: APP_ID,
  directories: { output: "release", buildResources: "build" },
  // biome-ignore lint/suspicious/noTemplateCurlyInString: these are electron-builder's macros.
  artifactName: "${name}-${version}-${os}-${arch}.${ext}",
  publish: null,
  npmRebuild: false,

  files: [
    "{dist,engine,examples}/**",
    "LICENSE",
    "!**/*.test.ts",
    "!**/.tortuga/**",
    "!**/node_modules/**/*.map",
    // Only Squirrel's installers need this, and only the command needs a second Electron.
    "!**/node_modules/{electron,electron-winstaller}/**",
  ],
  // esbuild, the type checker and the packer of desktop games are programs that cannot read inside an archive.
  asarUnpack: ["{engine,examples,node_modules}/**", "dist/**", "!dist/node/**"],
  // electron-builder leaves out every .d.ts file, and carts are checked against these.
  extraResources: [{ from: "dist/typings", to: "app.asar.unpacked/dist/typings" }],
  onNodeModuleFile: (file) => /[\\/]@typescript[\\/].*\.d\.ts$/.test(file),

  // `runAsNode` stays on, since the packer and the type checker run that way.
  electronFuses: {
    enableNodeOptionsEnvironmentVariable: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
  },

  fileAssociations: [
    {
      ext: "wad",
      name: "Tortuga project",
      description: "Tortuga project",
      mimeType: "application/x-tortuga-wad",
    },
  ],

  linux: { target: "AppImage", icon: "dist/icons", category: "Development" },
  // By default its desktop entry always passes --no-sandbox. Its own starter does so only where it must.
  appImage: { executableArgs: [] },
  win: { target: "nsis", icon: "dist/icons/icon.ico" },
  // electron-builder registers file types only in an installation for all users.
  nsis: { perMachine: true, oneClick: false, allowToChangeInstallationDirectory: true },
  mac: {
    target: "dmg",
    icon: "dist/icons/icon.icns",
    category: "public.app-category.developer-tools",
    // Apple's processors run nothing unsigned. This signature needs no account.
    ...(HAS_CERTIFICATE ? {} : { identity: "-", hardenedRuntime: false }),
  },
};
