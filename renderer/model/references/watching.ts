import { danglingReferences } from "../../../engine/formats/references/dangling";
import { inTurn } from "../documents/disk-queue";
import { useDocuments } from "../documents/store";
import { setProblems } from "../problems/problems";
import { useProject } from "../project/store";
import { indexOfDocuments, loadCode } from "./reading";

/** Long enough that a name which is being typed is not complained of. */
const QUIET_MILLISECONDS = 700;

export function reportDanglingReferences(): Promise<void> {
  return inTurn(async () => {
    await loadCode();
    setProblems("references", danglingReferences(indexOfDocuments()));
  });
}

/** Lists the references that lead nowhere, after each pause in editing. */
export function watchReferences(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function restartWait(): void {
    clearTimeout(timer);
    // It fails only when the host is out of reach, which is reported elsewhere.
    timer = setTimeout(() => reportDanglingReferences().catch(() => {}), QUIET_MILLISECONDS);
  }

  useDocuments.subscribe(restartWait);
  useProject.subscribe(restartWait);
  restartWait();
}
