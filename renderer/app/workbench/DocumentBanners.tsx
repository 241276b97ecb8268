import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { Button } from "../../base/ui/Button";
import { Banner } from "../../base/ui/Notices";
import { reportFailure } from "../../base/ui/toasts";
import { isBroken, isInConflict, isOnlyText, type OpenDocument } from "../../model/documents/document";
import { showAsText } from "../../model/documents/editing";
import { saveDocument } from "../../model/documents/saving";
import { useDocuments } from "../../model/documents/store";
import { useProject } from "../../model/project/store";
import { listInWad } from "../../parts/assets/naming";
import { showConflict } from "../history/ConflictDialog";

function standing(document?: OpenDocument) {
  return {
    kind: document?.kind ?? "text",
    conflict: document && isInConflict(document),
    deleted: document && !document.disk && document.base !== null,
    asText: document?.asText && !isOnlyText(document.kind),
    fault: document && isBroken(document) ? document.problems[0] : undefined,
    unreadable: document && (isBroken(document) || document.disk?.foreign?.failed),
  };
}

/** What the user must know about a file before editing it. */
export function DocumentBanners({ path }: { path: string }): ReactNode {
  const { kind, conflict, deleted, asText, fault, unreadable } = useDocuments(
    useShallow(({ documents }) => standing(documents.get(path))),
  );
  const isPart = useDocuments(({ documents }) =>
    [...documents.values()].some(
      (other) => other.path !== path && other.disk?.foreign?.inputs.includes(path),
    ),
  );
  const unlisted = useProject(({ wadPath, kinds }) => wadPath !== undefined && !kinds.has(path)) && !isPart;

  return (
    <>
      {conflict && (
        <Banner tone="warning" message={`${nameOf(path)} changed on disk while you had unsaved edits.`}>
          <Button onClick={() => showConflict(path)}>Compare and choose…</Button>
        </Banner>
      )}
      {deleted && (
        <Banner
          tone="warning"
          message={`${nameOf(path)} was deleted on disk. Your unsaved edits are still here.`}
        >
          <Button onClick={() => saveDocument(path).catch(reportFailure)}>Save it again</Button>
        </Banner>
      )}
      {asText && (
        <Banner
          tone={fault ? "error" : "info"}
          message={
            fault
              ? `${fault.line ? `Line ${fault.line}: ` : ""}${fault.message}`
              : `This ${kind} is open as text.`
          }
        >
          <Button disabled={!!fault} onClick={() => showAsText(path, false)}>
            Open in the {kind} editor
          </Button>
        </Banner>
      )}
      {kind !== "text" && unlisted && !unreadable && (
        <Banner tone="info" message={`The wad does not list this ${kind}, so the game cannot use it.`}>
          <Button onClick={() => listInWad(kind, path).catch(reportFailure)}>Add to the game…</Button>
        </Banner>
      )}
    </>
  );
}
