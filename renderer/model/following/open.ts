import { findGitMarks } from "../../../engine/formats/files/git-marks";
import { isSource } from "../../../engine/formats/files/project-paths";
import { tileSizeWarnings } from "../../../engine/formats/project/settings";
import { call } from "../../base/host/client";
import { reportFailure } from "../../base/ui/toasts";
import { inTurn } from "../documents/disk-queue";
import { allDocuments, getDocument, useDocuments } from "../documents/store";
import { entryOfForeign, followGame, useGame } from "../game/game";
import { setProblems } from "../problems/problems";
import { useProject } from "../project/store";
import { bindProject } from "./binding";
import { followCauses } from "./causes";
import { followDisk } from "./disk-events";

/** Binds again whenever the wad's text changes, whether by typing or on disk. */
function followWad(): void {
  let waiting = false;

  useDocuments.subscribe((_, before) => {
    const { wadPath } = useProject.getState();
    if (!wadPath || waiting || getDocument(wadPath)?.text === before.documents.get(wadPath)?.text) return;

    waiting = true;
    inTurn(() => {
      waiting = false;
      return bindProject();
    }).catch(reportFailure);
  });
}

function reportFileProblems(): void {
  const { problems, assets, kinds, wad, wadPath } = useProject.getState();
  const ofDocuments = allDocuments().flatMap((document) => {
    const matters = !document.disk?.isBinary || kinds.has(document.path) || document.path === wadPath;
    return matters ? [...(document.disk?.problems ?? []), ...document.problems] : [];
  });
  // The bundler speaks for code, and the formats for assets and the wad.
  const ofOtherTexts = allDocuments()
    .filter(({ kind, path }) => kind === "text" && path !== wadPath && !isSource(path))
    .flatMap(({ text, path }) => findGitMarks(text, path) ?? []);
  const ofListings = assets.flatMap(({ kind, name, path, settings }) => {
    const reading = getDocument(path)?.disk?.foreign?.reading;
    return reading ? entryOfForeign(kind, name, reading, path, settings).problems : [];
  });
  setProblems("files", [
    ...problems,
    ...ofDocuments,
    ...ofOtherTexts,
    ...ofListings,
    ...(wadPath ? tileSizeWarnings(wad, wadPath, useGame.getState().assets) : []),
  ]);
}

/** Opens the folder as this page's project, and resolves once its game can run. */
export async function openProject(folder: string): Promise<void> {
  useProject.setState(await call("project.open", { path: folder }));

  followCauses();
  followWad();
  await followDisk();
  followGame();

  useProject.subscribe(reportFileProblems);
  useDocuments.subscribe(reportFileProblems);
  reportFileProblems();
}
