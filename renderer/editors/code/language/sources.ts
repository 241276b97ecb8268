// Keeps the type checker's files equal to the project's, as they stand in the editors.
import { create } from "zustand";
import { isSource } from "../../../../engine/formats/files/project-paths";
import { reportFailure } from "../../../base/ui/toasts";
import { loadDocuments } from "../../../model/documents/reading";
import { allDocuments, useDocuments } from "../../../model/documents/store";
import { onFilesChanged } from "../../../model/following/disk-events";
import { useProject } from "../../../model/project/store";
import { DATA_TYPINGS } from "../worker/protocol";
import { ask } from "./checker";
import { currentDataTypings } from "./data-typings";
import { engineTypings, packageTypings } from "./typings";

type Texts = ReadonlyMap<string, string>;

/** A larger file is a bundle or a heap of data. It joins the others only once it is opened. */
const LARGEST_SOURCE = 2 * 1024 * 1024;
const PACKAGE_FILES = /^(node_modules(\/|$)|package(-lock)?\.json$|yarn\.lock$|pnpm-lock\.yaml$)/;

interface SourcesState {
  sources: Texts;
  engine: Texts;
  packages: Texts;
  data: Texts;
  /** How many loads are under way. Until they end, imports would seem to be broken. */
  loading: number;
}

/** What the type checker has been told. */
export const useSources = create<SourcesState>(() => ({
  sources: new Map(),
  engine: new Map(),
  packages: new Map(),
  data: new Map(),
  loading: 0,
}));

function tell(group: "sources" | "engine" | "packages" | "data", texts: Texts): void {
  const before = useSources.getState()[group];
  const paths = [...new Set([...before.keys(), ...texts.keys()])];
  const changed = paths.filter((path) => before.get(path) !== texts.get(path));
  if (changed.length === 0) return;

  void ask("update", new Map(changed.map((path) => [path, texts.get(path)])));
  useSources.setState({ [group]: texts });
}

async function whileLoading(work: Promise<unknown>): Promise<void> {
  useSources.setState(({ loading }) => ({ loading: loading + 1 }));
  await work.catch(reportFailure);
  useSources.setState(({ loading }) => ({ loading: loading - 1 }));
}

function tellSources(): void {
  const documents = allDocuments();
  const sources = documents.filter(
    ({ path, kind, disk }) => (kind === "text" || kind === "data") && isSource(path) && !disk?.isBinary,
  );
  tell("sources", new Map(sources.map(({ path, text }) => [path, text])));
}

function tellData(): void {
  tell("data", new Map([[DATA_TYPINGS, currentDataTypings()]]));
}

function loadSources(): Promise<void> {
  const files = useProject
    .getState()
    .entries.filter(({ type, size }) => type === "file" && size <= LARGEST_SOURCE);
  return whileLoading(loadDocuments(files.map(({ path }) => path).filter(isSource)));
}

function loadPackages(): Promise<void> {
  return whileLoading(packageTypings().then((texts) => tell("packages", texts)));
}

export function followSources(): void {
  useDocuments.subscribe(tellSources);
  useDocuments.subscribe(tellData);
  useProject.subscribe(tellData);
  useProject.subscribe((now, before) => now.entries !== before.entries && loadSources());
  onFilesChanged((paths) => paths.some((path) => PACKAGE_FILES.test(path)) && loadPackages());

  tellSources();
  tellData();
  void loadSources();
  void loadPackages();
  void whileLoading(engineTypings().then((texts) => tell("engine", texts)));
}

/** Resolves once the type checker knows the whole project. An earlier answer would lack names. */
export function whenLoaded(): Promise<void> {
  return new Promise((resolve) => {
    function look(): void {
      if (useSources.getState().loading > 0) return;
      unsubscribe();
      resolve();
    }

    const unsubscribe = useSources.subscribe(look);
    look();
  });
}
