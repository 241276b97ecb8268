import type { ReactNode } from "react";
import { isWithin, nameOf } from "../../../engine/formats/files/project-paths";
import { framesOf } from "../../../engine/formats/references/file-uses";
import type { Use } from "../../../engine/formats/references/project-index";
import { count } from "../../base/ui/count";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { removePath } from "../../model/changes/operations";
import { offerUndo } from "../../model/changes/travelling";
import { useProject } from "../../model/project/store";
import { UseList } from "../../parts/references/UseList";
import { findUses } from "../../parts/references/UsesDialog";

function DeleteDialog({
  path,
  uses,
  close,
}: {
  path: string;
  uses: Use[];
  close(isSure?: true): void;
}): ReactNode {
  const { assets, entries } = useProject.getState();
  const listed = assets.filter((asset) => isWithin(asset.path, path)).length;
  const frames = framesOf(
    entries.map((entry) => entry.path),
    path,
  );

  return (
    <Dialog
      title={`Delete ${nameOf(path)}?`}
      size={uses.length > 0 ? "medium" : undefined}
      onClose={() => close()}
      submit={{ label: "Delete", danger: uses.length > 0, run: () => close(true) }}
    >
      <p>
        {listed > 0 && `This takes ${count(listed, "asset")} out of the wad. `}
        {frames && `Its saved frames, in ${nameOf(frames)}, go with it. `}
        Undo brings it back, and so does File › Local history. If it is large, it goes to the trash instead.
      </p>
      {uses.length > 0 && (
        <>
          <p className="complaint">It is still used in {count(uses.length, "place")}.</p>
          <UseList uses={uses} onLeave={() => close()} />
        </>
      )}
    </Dialog>
  );
}

/** Shows what uses the file or the folder, and deletes it if the user agrees. */
export async function deletePath(path: string): Promise<void> {
  const { likely } = await findUses(path);
  const isSure = await showDialog<true>((close) => <DeleteDialog path={path} uses={likely} close={close} />);
  if (isSure) offerUndo(await removePath(path), `${nameOf(path)} is deleted.`);
}
