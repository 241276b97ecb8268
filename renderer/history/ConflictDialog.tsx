import type { ReactNode } from "react";
import { currentText } from "../documents/document";
import { discardEdits, keepEdits, saveDocument } from "../documents/saving";
import { useDocument } from "../documents/store";
import { nameOf } from "../project/paths";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { showDialog } from "../ui/dialogs";
import { reportFailure } from "../ui/toasts";
import { Comparison } from "./Comparison";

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
        <Button onClick={() => discardEdits(path).then(close, reportFailure)}>Use the version on disk</Button>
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
