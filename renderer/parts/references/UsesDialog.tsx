import type { ReactNode } from "react";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { fileUses } from "../../../engine/formats/references/file-uses";
import type { Use } from "../../../engine/formats/references/project-index";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { readIndex } from "../../model/references/reading";
import { UseList } from "./UseList";

interface Uses {
  likely: Use[];
  /** Words that are the same as its name, but seem to mean something else. */
  others: Use[];
}

export async function findUses(path: string): Promise<Uses> {
  const uses = fileUses(await readIndex(), path);
  return {
    likely: uses.filter(({ doubt }) => doubt?.isLikely !== false),
    others: uses.filter(({ doubt }) => doubt?.isLikely === false),
  };
}

function UsesDialog({ path, uses, close }: { path: string; uses: Uses; close(): void }): ReactNode {
  return (
    <Dialog title={`Uses of ${nameOf(path)}`} size="medium" onClose={close}>
      {uses.likely.length > 0 ? (
        <UseList uses={uses.likely} onLeave={close} />
      ) : (
        <p>No use was found. A name that the code puts together from parts cannot be seen.</p>
      )}
      {uses.others.length > 0 && (
        <>
          <p className="soft">These have the same name, but seem to mean something else.</p>
          <UseList uses={uses.others} onLeave={close} />
        </>
      )}
    </Dialog>
  );
}

export async function showUses(path: string): Promise<void> {
  const uses = await findUses(path);
  await showDialog((close) => <UsesDialog path={path} uses={uses} close={() => close()} />);
}
