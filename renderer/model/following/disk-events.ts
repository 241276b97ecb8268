import { isWithin } from "../../../engine/formats/files/project-paths";
import { call } from "../../base/host/client";
import { followHost } from "../../base/host/events";
import { reportFailure } from "../../base/ui/toasts";
import { inTurn } from "../documents/disk-queue";
import { readFiles } from "../documents/reading";
import { allDocuments, useDocuments } from "../documents/store";
import { inProject, useProject } from "../project/store";
import { bindProject } from "./binding";
import { onSheetImagesChanged } from "./sheet-images";

type Listener = (paths: string[]) => void;

const listeners = new Set<Listener>();

/** Reports every change on disk, after the documents have followed it. */
export function onFilesChanged(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const earlyListeners = new Set<Listener>();

/** Reports every change on disk the moment that it is heard of, for work that needs no document. */
export function onFilesChanging(listener: Listener): () => void {
  earlyListeners.add(listener);
  return () => earlyListeners.delete(listener);
}

/** Only for work that already has its turn. */
export async function listFiles(): Promise<void> {
  useProject.setState({ entries: await call("files.list", inProject()) });
}

function loadedPaths(): string[] {
  return [...useDocuments.getState().documents.keys()];
}

async function followChange(paths: string[], tree: boolean): Promise<void> {
  const changed = new Set(paths);
  const folders = useProject
    .getState()
    .entries.filter(({ path, type }) => type === "folder" && changed.has(path));
  const isAffected = (path: string): boolean =>
    changed.has(path) || folders.some((folder) => isWithin(path, folder.path));

  // A broken foreign file may have been waiting for one that is new.
  const stale = allDocuments().filter(
    ({ path, disk }) => isAffected(path) || disk?.foreign?.inputs.some(isAffected) || disk?.foreign?.failed,
  );

  await Promise.all([tree && listFiles(), readFiles(stale.map(({ path }) => path))]);
  if (tree) await bindProject();
  for (const listener of listeners) listener(paths);
}

function knownPaths(): string[] {
  const listed = useProject.getState().entries.map(({ path }) => path);
  return [...new Set([...listed, ...loadedPaths()])];
}

/** Anything may have changed while the host was out of reach, or when another folder took the project's place. */
function catchUp(): Promise<void> {
  return followChange(knownPaths(), true);
}

/** Loads the project and keeps it in step with the disk. It resolves when the first load is done. */
export function followDisk(): Promise<void> {
  onSheetImagesChanged(() => void inTurn(bindProject).catch(reportFailure));
  return new Promise((resolve, reject) => {
    let loaded = false;

    void followHost(inProject().project, (event) => {
      const paths = event.type === "files" ? event.paths : knownPaths();
      if (loaded) for (const listener of earlyListeners) listener(paths);

      const work = inTurn(() => (event.type === "ready" ? catchUp() : followChange(event.paths, event.tree)));
      work.then(resolve, loaded ? reportFailure : reject);
      loaded = true;
    });
  });
}
