import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { BuiltProject } from "../bundler/build-project";
import { loadEsbuild } from "../bundler/load-esbuild";
import { explainFileError } from "../files/disk-files";
import { installationPath } from "../installation";
import { destinationFor, isExportFolder } from "./desktop/desktop";
import { place } from "./desktop/packer/placement";
import { gamePage } from "./html";
import { iconPng } from "./icon";
import type { ExportTarget } from "./target";

type Files = Record<string, Uint8Array | string>;

// Installed games ask for these three by name, so they can never change.
const PAGE = "index.html";
const MANIFEST = "manifest.json";
const WORKER = "service-worker.js";

const APPLE_ICON = "icon-apple.png";

/** A phone may cut a maskable icon down to a circle of 80% of its side, and this square lies inside that. */
const MASKABLE_SHARE = 0.56;

const ICONS = [
  { src: "icon-192.png", side: 192, purpose: "any" },
  { src: "icon-512.png", side: 512, purpose: "any" },
  { src: "icon-maskable.png", side: 512, purpose: "maskable", share: MASKABLE_SHARE },
];

/** From disk, over plain HTTP or in a sandboxed frame there are no service workers, and the game plays without. */
const HEAD = [
  `<link rel="manifest" href="${MANIFEST}">`,
  `<link rel="apple-touch-icon" href="${APPLE_ICON}">`,
  '<meta name="theme-color" content="#000000">',
  `<script>(async()=>navigator.serviceWorker.register("${WORKER}"))().catch(()=>{})</script>`,
];

/** With no `id`, a browser knows the app by its address, so each folder of a site is an app of its own. */
function manifest(title: string): string {
  const description = {
    name: title,
    start_url: PAGE,
    scope: "./",
    display: "fullscreen",
    background_color: "#000000",
    theme_color: "#000000",
    icons: ICONS.map(({ src, side, purpose }) => ({
      src,
      sizes: `${side}x${side}`,
      type: "image/png",
      purpose,
    })),
  };
  return `${JSON.stringify(description, null, 2)}\n`;
}

async function serviceWorker(names: string[]): Promise<string> {
  const { outputFiles } = await loadEsbuild().build({
    entryPoints: [installationPath("engine", "web", "service-worker.ts")],
    define: { FILES: JSON.stringify(names) },
    bundle: true,
    minify: true,
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0].text;
}

async function appFiles(project: BuiltProject): Promise<Files> {
  const files: Files = {
    [PAGE]: await gamePage(project, HEAD),
    [MANIFEST]: manifest(project.data.settings.title),
    [APPLE_ICON]: iconPng(project, 180, 0.75),
    ...Object.fromEntries(ICONS.map(({ src, side, share }) => [src, iconPng(project, side, share)])),
  };
  return { ...files, [WORKER]: await serviceWorker(Object.keys(files)) };
}

function placeFiles(files: Files, destination: string): number {
  const holder = mkdtempSync(path.join(os.tmpdir(), `tortuga-export-${process.pid}-`));
  try {
    // The holder is private to its owner, which a folder for a web server must not be.
    const app = path.join(holder, "app");
    mkdirSync(app);
    for (const [name, content] of Object.entries(files)) writeFileSync(path.join(app, name), content);
    return place(app, destination);
  } finally {
    rmSync(holder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** `out` may be new, empty or an earlier export, and what the user has added to that is kept. */
export const pwa: ExportTarget = {
  description: "a folder for a site, which installs to the home screen and plays offline",
  isFolder: true,
  isEarlierExport: isExportFolder,

  async write(project, out) {
    const destination = destinationFor(out, project);
    const files = await appFiles(project);
    try {
      return placeFiles(files, destination);
    } catch (error) {
      throw error instanceof Error && "syscall" in error ? explainFileError(error, out, "written") : error;
    }
  },
};
