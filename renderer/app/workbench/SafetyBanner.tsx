// What the user is told, and can do, while work cannot be saved or backed up.

import { zipSync } from "fflate";
import type { ReactNode } from "react";
import { encodeText } from "../../../engine/formats/files/text";
import { call } from "../../base/host/client";
import { useConnection } from "../../base/host/events";
import { relaunch } from "../../base/host/launch";
import { Button } from "../../base/ui/Button";
import { Dialog } from "../../base/ui/Dialog";
import { download } from "../../base/ui/download";
import { Banner } from "../../base/ui/Notices";
import { reportFailure } from "../../base/ui/toasts";
import { currentText } from "../../model/documents/document";
import { carryEditsTo, useJournal } from "../../model/documents/journal";
import { dirtyDocuments, useDocuments } from "../../model/documents/store";
import { useProject } from "../../model/project/store";
import { chooseFolder } from "../welcome/FolderDialog";

/** WebKit keeps a framed page's storage apart from the same page's in a tab, so only this port can reach what is held. */
const SAME_PORT = navigator.vendor.startsWith("Apple") ? ` with --port ${location.port}` : "";

function downloadEdits(): void {
  const files = dirtyDocuments().map((document) => [
    document.path,
    encodeText(currentText(document), document.disk?.style),
  ]);
  const name = `${useProject.getState().name} (unsaved files).zip`;
  download(name, zipSync(Object.fromEntries(files)), "application/zip");
}

function DownloadButton(): ReactNode {
  const hasEdits = useDocuments(({ documents }) => [...documents.values()].some(({ dirty }) => dirty));
  return hasEdits && <Button onClick={downloadEdits}>Download unsaved files</Button>;
}

async function goOnIn(folder: string | undefined): Promise<void> {
  if (folder === undefined) return;

  const { root } = await call("project.open", { path: folder });
  await carryEditsTo(root);
  relaunch({ project: root });
}

function FolderGone({ renamedTo, fate }: { renamedTo?: string; fate: string }): ReactNode {
  const root = useProject((project) => project.root);
  const newName = renamedTo?.split(/[\\/]/).at(-1);
  const what = newName ? `was renamed to ${newName}` : "is gone";
  const find = (): Promise<void> =>
    chooseFolder("Where the project is now").then(goOnIn).catch(reportFailure);

  return (
    <Banner tone="error" message={`The project's folder ${root} ${what}, so nothing can be saved. ${fate}`}>
      {renamedTo ? (
        <Button onClick={() => goOnIn(renamedTo).catch(reportFailure)}>Go on there</Button>
      ) : (
        <Button onClick={find}>Find the folder…</Button>
      )}
      <DownloadButton />
    </Banner>
  );
}

/** It cannot be closed, since two pages must not both go on from the same edits. */
function HandedOver(): ReactNode {
  return (
    <Dialog title="Your edits have moved to the new tab" isDone actions={<DownloadButton />}>
      <p>
        The studio was started again, and its new tab has taken over your unsaved edits. You can close this
        one.
      </p>
    </Dialog>
  );
}

export function SafetyBanner(): ReactNode {
  const { lost, absence } = useConnection();
  const { failure, isUnheld, isHandedOver } = useJournal();
  const holder = window.tortugaShell ? "The studio" : "This browser";
  const fate = isUnheld
    ? `${holder} cannot hold your unsaved edits, so download them before you leave.`
    : `${holder} holds your unsaved edits.`;

  if (isHandedOver) return <HandedOver />;
  if (absence && !lost) return <FolderGone renamedTo={absence.renamedTo} fate={fate} />;
  if (!lost && !failure) return null;

  const message = lost
    ? `The tortuga command has stopped, so nothing can be saved. ${fate} Start it again${SAME_PORT}, and open its new address in this browser.`
    : `Unsaved edits are not being backed up in the project. ${failure} ${fate}`;
  return (
    <Banner tone={lost ? "error" : "warning"} message={message}>
      <DownloadButton />
    </Banner>
  );
}
