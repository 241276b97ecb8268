// The studio's own files. None of a project's is ever served as a page.
import { readFile } from "node:fs/promises";
import path from "node:path";
import type { HandoverFramePath } from "../contract";
import { resolveInside } from "../paths";

export const PREVIEW_PATH = "/preview.html";

/** Monaco and Radix write inline styles, and the engine compiles WebAssembly. */
const STUDIO_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "worker-src 'self'",
  // This also keeps the preview from sending its own frame to another site.
  "frame-src 'self'",
  "frame-ancestors 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** Any code may run here, and no source names the network or the host. */
const PREVIEW_POLICY = [
  "sandbox allow-scripts",
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval' blob: data:",
  "style-src 'unsafe-inline'",
  "img-src data: blob:",
  "worker-src blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const HANDOVER_FRAME: HandoverFramePath = "/handover-frame.html";

/** A compiled shader is JavaScript, so the playground's worker may make functions. It can load only our own scripts. */
const POLICIES: Record<string, string | undefined> = {
  [PREVIEW_PATH]: PREVIEW_POLICY,
  [HANDOVER_FRAME]: "default-src 'none'; frame-src http://127.0.0.1:*; frame-ancestors 'self'",
  "/shader-worker.js": "default-src 'none'; script-src 'self' 'unsafe-eval'",
};

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".map": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".ttf": "font/ttf",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
  ".wasm": "application/wasm",
};

const PLACES: Record<string, string> = {
  "/": "renderer/index.html",
  [PREVIEW_PATH]: "preview/preview.html",
  "/typings.json": "typings.json",
};

function fileFor(built: string, pathname: string): string {
  if (Object.hasOwn(PLACES, pathname)) return path.join(built, PLACES[pathname]);
  return resolveInside(path.join(built, "renderer"), decodeURIComponent(pathname.slice(1)));
}

const HANDOVER_FILES = new Map([
  ["/", "/handover.html"],
  ["/handover.js", "/handover.js"],
]);

/** All that is served at an earlier launch's port. Only pages of `origin` may frame it. */
export async function serveHandoverPage(
  built: string,
  pathname: string,
  origin: string,
): Promise<Response | undefined> {
  const file = HANDOVER_FILES.get(pathname);
  return file
    ? servePage(built, file, `default-src 'none'; script-src 'self'; frame-ancestors ${origin}`)
    : undefined;
}

/** `built` is the build's output folder. Undefined if there is no such page. */
export async function servePage(
  built: string,
  pathname: string,
  policy: string = POLICIES[pathname] ?? STUDIO_POLICY,
): Promise<Response | undefined> {
  try {
    const file = fileFor(built, pathname);
    return new Response(await readFile(file), {
      headers: {
        "Content-Type": CONTENT_TYPES[path.extname(file)] ?? "application/octet-stream",
        "Content-Security-Policy": policy,
        "X-Content-Type-Options": "nosniff",
        "Referrer-Policy": "no-referrer",
        "Cache-Control": "no-cache",
      },
    });
  } catch {
    return undefined;
  }
}
