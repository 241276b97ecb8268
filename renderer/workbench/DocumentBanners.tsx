import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { isBroken, isInConflict, type OpenDocument } from "../documents/document";
import { showAsText } from "../documents/editing";
import { saveDocument } from "../documents/saving";
import { useDocuments } from "../documents/store";
import { showConflict } from "../history/ConflictDialog";
import { nameOf } from "../project/paths";
import { useProject } from "../project/store";
import { listInWad } from "../tree/actions";
import { Button } from "../ui/Button";
import { Banner } from "../ui/Notices";
import { reportFailure } from "../ui/toasts";

function standing(document?: OpenDocument) {
  return {
    kind: document?.kind ?? "text",
    conflict: document && isInConflict(document),
    deleted: document && !document.disk && document.base !== null,
    asText: document?.asText && document.kind !== "shader",
    fault: document && isBroken(document) ? document.problems[0] : undefined,
  };
}

/** What the user must know about a file before editing it. */
export function DocumentBanners({ path }: { path: string }): ReactNode {
  const { kind, conflict, deleted, asText, fault } = useDocuments(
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
      {kind !== "text" && unlisted && (
        <Banner tone="info" message={`The wad does not list this ${kind}, so the game cannot use it.`}>
          <Button onClick={() => listInWad(kind, path).catch(reportFailure)}>Add to the game…</Button>
        </Banner>
      )}
    </>
  );
}
