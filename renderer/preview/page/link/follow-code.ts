import type { LiveBuildResult } from "../../../../electron/host/contract";
import { isSource } from "../../../../engine/formats/files/project-paths";
import type { Program } from "../../../../engine/live/program";
import { call } from "../../../base/host/client";
import { usePreferences } from "../../../base/preferences/store";
import { messageOf } from "../../../base/ui/toasts";
import { same } from "../../../model/documents/patch";
import { dirtyDocuments, useDocuments } from "../../../model/documents/store";
import { useTuning } from "../../../model/documents/tuning";
import { onFilesChanging } from "../../../model/following/disk-events";
import { setProblems } from "../../../model/problems/problems";
import { inProject, useProject } from "../../../model/project/store";
import type { EditOrigin } from "../../messages/frame-messages";
import { HALF_TYPED_MILLISECONDS, TYPING_PAUSE_MILLISECONDS } from "../../messages/limits";
import { usePreview } from "../state/preview-store";
import { BuildQueue } from "./build-queue";

function unsavedSources(): Record<string, string> {
  const sources = dirtyDocuments().filter(({ path, kind }) => kind === "text" && isSource(path));
  return Object.fromEntries(sources.map(({ path, text }) => [path, text]));
}

async function buildCart(held: Record<string, string>): Promise<LiveBuildResult> {
  const { entry } = useProject.getState();
  if (entry === undefined) return { problems: [] };

  try {
    const isPlain = usePreview.getState().debugging;
    return await call("cart.buildLive", { ...inProject(), entry, unsaved: unsavedSources(), held, isPlain });
  } catch (error) {
    return { problems: [{ severity: "error", file: entry, message: messageOf(error) }] };
  }
}

function showProblems({ problems }: LiveBuildResult): void {
  setProblems("build", problems);
  usePreview.setState({ buildError: problems.find(({ severity }) => severity === "error") });
}

/** Builds the cart as it stands in the editors, now and at each change, until the result is called. */
export function followCode(onBuild: (program: Program, origin: EditOrigin) => void): () => void {
  let typedAt = Number.NEGATIVE_INFINITY;
  let burstBeganAt = 0;
  let heldBack: ReturnType<typeof setTimeout> | undefined;
  let origin: EditOrigin = { how: "saved" };
  let last: { marks: Record<string, string>; modules: Program["modules"] } = { marks: {}, modules: {} };
  let isFollowing = true;

  const queue = new BuildQueue(async (isOvertaken) => {
    const cause = origin;
    const result = await buildCart(last.marks);
    const { program, marks = {} } = result;
    if (program)
      last = {
        marks,
        modules: Object.fromEntries(
          Object.keys(marks).map((id) => [id, program.modules[id] ?? last.modules[id]]),
        ),
      };

    // Each step of a drag is worth seeing, however soon the next comes.
    if (!isFollowing || (isOvertaken() && cause.how !== "dragged")) return;

    clearTimeout(heldBack);
    heldBack = setTimeout(
      () => showProblems(result),
      program ? 0 : typedAt + HALF_TYPED_MILLISECONDS - performance.now(),
    );
    if (program) onBuild({ ...program, modules: last.modules }, cause);
  });

  let unsaved = unsavedSources();
  function onDocuments(): void {
    const before = unsaved;
    unsaved = unsavedSources();
    if (same(before, unsaved)) return;

    const { gesture } = useTuning.getState();
    const now = performance.now();
    if (now - typedAt > TYPING_PAUSE_MILLISECONDS) burstBeganAt = now;
    typedAt = now;
    origin =
      gesture === undefined ? { how: "typed", typedFor: now - burstBeganAt } : { how: "dragged", gesture };

    // Half-typed code would spoil kept state, or restart the game at each key.
    if (["keep", "restart"].includes(usePreferences.getState().reload)) queue.afterTyping();
    else void queue.now();
  }

  function onDisk(): void {
    origin = { how: "saved" };
    void queue.now();
  }

  const subscriptions = [
    useDocuments.subscribe(onDocuments),
    onFilesChanging(onDisk),
    usePreview.subscribe((now, before) => now.debugging !== before.debugging && queue.now()),
    useProject.subscribe((now, before) => now.entry !== before.entry && queue.now()),
  ];
  void queue.now();

  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    isFollowing = false;
    queue.cancel();
    clearTimeout(heldBack);
    showProblems({ problems: [] });
  };
}
