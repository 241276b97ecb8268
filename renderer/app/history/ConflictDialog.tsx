import type { ReactNode } from "react";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { Button } from "../../base/ui/Button";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { reportFailure } from "../../base/ui/toasts";
import { currentText } from "../../model/documents/document";
import { keepEdits, saveDocument } from "../../model/documents/saving";
import { useDocument } from "../../model/documents/store";
import { Comparison } from "./Comparison";
import { giveUpEdits } from "./giving-up";

function ConflictDialog({ path, close }: { path: string; close(): void }): ReactNode {
  const document = useDocument(path);

  async function saveMine(): Promise<void> {
    keepEdits(path);
    await saveDocument(path);
    close();
  }

  return (
    <Dialog
      title={`${nameOf(path)} changed in two places`}
      size="large"
      onClose={close}
      submit={{ label: "Save my version", run: saveMine }}
      actions={
        <Button onClick={() => giveUpEdits(path).then((isDone) => isDone && close(), reportFailure)}>
          Use the version on disk
        </Button>
      }
    >
      <p className="soft">The version that you do not choose is kept in File › Local history.</p>
      {document && (
        <Comparison
          path={path}
          left={{ label: "On disk", text: document.disk?.text ?? "" }}
          right={{ label: "My unsaved version", text: currentText(document) }}
        />
      )}
    </Dialog>
  );
}

export function showConflict(path: string): Promise<void> {
  return showDialog((close) => <ConflictDialog path={path} close={() => close()} />);
}
