// Keeps each shader's playground settings in the project's records.
import * as z from "zod/mini";
import type { PlaygroundLaunch } from "../../../electron/host/contract";
import { LIMITS } from "../../../engine/formats/files/limits";
import { movedPath } from "../../../engine/formats/files/project-paths";
import { launch } from "../../base/host/launch";
import { readRecord, writeRecord } from "../../model/project/records";
import { onPathMoved } from "../../model/tabs/store";
import { playgrounds } from "./settings";

const RECORD = "playgrounds";

const side = z.int().check(z.minimum(1), z.maximum(LIMITS.screenSide));
const numbers = z.array(z.number());

/** Without the clock, so that a shader always opens running from its start. */
const REMEMBERED = z.object({
  width: side,
  height: side,
  background: z.string().check(z.regex(/^(#[\da-f]+)?$/)),
  images: z.array(z.string()).check(z.length(4)),
  uniforms: z.record(z.string(), numbers),
  bindings: z.array(z.object({ code: z.string(), label: z.string(), name: z.string(), value: numbers })),
});

function restore(record: unknown): void {
  for (const [path, settings] of Object.entries(record ?? {})) {
    const { data } = REMEMBERED.safeParse(settings);
    if (data) playgrounds.set(path, data);
  }
}

function applyFlags(path: string, flags: PlaygroundLaunch): void {
  const { images, uniforms } = playgrounds.get(path);
  playgrounds.set(path, {
    ...flags,
    images: images.map((image, slot) => flags.images[slot] || image),
    uniforms: { ...uniforms, ...flags.uniforms },
  });
}

function currentRecord(): object {
  return Object.fromEntries(
    playgrounds.entries().map(([path, settings]) => [path, REMEMBERED.safeParse(settings).data]),
  );
}

/** Gives a function that writes what has changed. A slider changes often, so one write is under way at a time. */
function recordWriter(): () => Promise<void> {
  let written = JSON.stringify(currentRecord());
  let isWriting = false;

  return async function write() {
    const record = currentRecord();
    if (isWriting || JSON.stringify(record) === written) return;

    written = JSON.stringify(record);
    isWriting = true;
    await writeRecord(RECORD, record);
    isWriting = false;
    await write();
  };
}

/** Resolves when the settings of last time are back. */
export async function rememberPlaygrounds(): Promise<void> {
  restore(await readRecord(RECORD));
  if (launch.open && launch.playground) applyFlags(launch.open, JSON.parse(launch.playground));

  playgrounds.subscribe(recordWriter());
  // The settings have moved with their shaders by now. Setting their images has that written too.
  onPathMoved((from, to) => {
    for (const [path, { images }] of playgrounds.entries())
      playgrounds.set(path, { images: images.map((image) => movedPath(image, from, to)) });
  });
}
