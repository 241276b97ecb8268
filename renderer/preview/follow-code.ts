import type { BuildResult, CartBuild } from "../../electron/host/contract";
import { same } from "../documents/patch";
import { dirtyDocuments, useDocuments } from "../documents/store";
import { call } from "../host/client";
import { useConnection } from "../host/events";
import { setProblems } from "../panels/problems";
import { onFilesChanged } from "../project/disk-events";
import { isSource } from "../project/paths";
import { inProject, useProject } from "../project/store";
import { messageOf } from "../ui/toasts";
import { BuildQueue } from "./build-queue";
import { usePreview } from "./store";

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
  const queue = new BuildQueue(buildCart, (result) => {
    showProblems(result);
    if (result.build) onBuild(result.build);
  });

  let unsaved = unsavedSources();
  function onDocuments(): void {
    const before = unsaved;
    unsaved = unsavedSources();
    if (!same(before, unsaved)) queue.afterTyping();
  }

  const subscriptions = [
    useDocuments.subscribe(onDocuments),
    onFilesChanged(() => queue.now()),
    useProject.subscribe((now, before) => now.entry !== before.entry && queue.now()),
    useConnection.subscribe((now, before) => before.lost && !now.lost && queue.now()),
  ];
  void queue.now();

  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    queue.cancel();
    showProblems({ problems: [] });
  };
}
