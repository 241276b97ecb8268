import type { BuildResult, CartBuild } from "../../../../electron/host/contract";
import { call } from "../../../base/host/client";
import { useConnection } from "../../../base/host/events";
import { usePreferences } from "../../../base/preferences/store";
import { messageOf } from "../../../base/ui/toasts";
import { same } from "../../../model/documents/patch";
import { dirtyDocuments, useDocuments } from "../../../model/documents/store";
import { onFilesChanging } from "../../../model/following/disk-events";
import { setProblems } from "../../../model/problems/problems";
import { isSource } from "../../../model/project/paths";
import { inProject, useProject } from "../../../model/project/store";
import { HALF_TYPED_MILLISECONDS } from "../../messages/limits";
import { usePreview } from "../state/preview-store";
import { BuildQueue } from "./build-queue";

function unsavedSources(): Record<string, string> {
  const sources = dirtyDocuments().filter(({ path, kind }) => kind === "text" && isSource(path));
  return Object.fromEntries(sources.map(({ path, text }) => [path, text]));
}

async function buildCart(): Promise<BuildResult> {
  const { entry } = useProject.getState();
  if (entry === undefined) return { problems: [] };

  try {
    return await call("cart.build", { ...inProject(), entry, unsaved: unsavedSources() });
  } catch (error) {
    return { problems: [{ severity: "error", file: entry, message: messageOf(error) }] };
  }
}

function showProblems({ problems }: BuildResult): void {
  setProblems("build", problems);
  usePreview.setState({ buildError: problems.find(({ severity }) => severity === "error") });
}

/** Builds the cart as it stands in the editors, now and at each change, until the result is called. */
export function followCode(onBuild: (build: CartBuild) => void): () => void {
  let typedAt = Number.NEGATIVE_INFINITY;
  let heldBack: ReturnType<typeof setTimeout> | undefined;

  const queue = new BuildQueue(buildCart, (result) => {
    const wait = result.build ? 0 : typedAt + HALF_TYPED_MILLISECONDS - performance.now();
    clearTimeout(heldBack);
    heldBack = setTimeout(() => showProblems(result), wait);
    if (result.build) onBuild(result.build);
  });

  let unsaved = unsavedSources();
  function onDocuments(): void {
    const before = unsaved;
    unsaved = unsavedSources();
    if (same(before, unsaved)) return;

    // Half-typed code does a replay no harm, but would spoil kept state, or restart the game at each key.
    typedAt = performance.now();
    if (usePreferences.getState().reload === "replay") void queue.now();
    else queue.afterTyping();
  }

  const subscriptions = [
    useDocuments.subscribe(onDocuments),
    onFilesChanging(() => queue.now()),
    useProject.subscribe((now, before) => now.entry !== before.entry && queue.now()),
    useConnection.subscribe((now, before) => before.lost && !now.lost && queue.now()),
  ];
  void queue.now();

  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    queue.cancel();
    clearTimeout(heldBack);
    showProblems({ problems: [] });
  };
}
