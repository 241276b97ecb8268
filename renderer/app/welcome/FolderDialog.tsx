import { ArrowUp, Folder, Gamepad2 } from "lucide-react";
import { type ReactNode, useCallback, useEffect, useState } from "react";
import type { FolderListing } from "../../../electron/host/contract";
import { call } from "../../base/host/client";
import { useStudio } from "../../base/host/studio-info";
import { IconButton } from "../../base/ui/Button";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { messageOf } from "../../base/ui/toasts";

interface FolderDialogProps {
  title: string;
  start?: string;
  close(path?: string): void;
}

/** A page cannot learn a folder's path from the browser's own dialog, so browser mode has this one. */
function FolderDialog({ title, start, close }: FolderDialogProps): ReactNode {
  const [listing, setListing] = useState<FolderListing>();
  const [typed, setTyped] = useState("");
  const [failure, setFailure] = useState<string>();

  const enter = useCallback(async (path?: string) => {
    try {
      const entered = await call("studio.listFolders", { path });
      setListing(entered);
      setTyped(entered.path);
      setFailure(undefined);
    } catch (error) {
      setFailure(messageOf(error));
    }
  }, []);

  useEffect(() => void enter(start), [enter, start]);

  async function choose(): Promise<void> {
    close((await call("studio.listFolders", { path: typed.trim() })).path);
  }

  return (
    <Dialog
      title={title}
      size="medium"
      onClose={() => close()}
      submit={{ label: "Choose this folder", disabled: !typed.trim(), run: choose }}
    >
      <div className="field-row">
        <input
          className="input"
          aria-label="Folder"
          spellCheck={false}
          value={typed}
          onChange={(event) => {
            setTyped(event.target.value);
            setFailure(undefined);
          }}
        />
        <IconButton
          icon={ArrowUp}
          label="Parent folder"
          disabled={!listing?.parent}
          onClick={() => enter(listing?.parent)}
        />
      </div>
      <ul className="folder-list" aria-label="Folders">
        {listing?.folders.map(({ name, path, isProject }) => (
          <li key={path}>
            <button type="button" className="list-row" onClick={() => enter(path)}>
              {isProject ? <Gamepad2 className="accent" /> : <Folder />}
              <span className="ellipsis spacer">{name}</span>
              {isProject && <span className="soft">Project</span>}
            </button>
          </li>
        ))}
        {listing?.folders.length === 0 && <li className="empty-state">No folders in here.</li>}
      </ul>
      {failure && <p className="complaint">{failure}</p>}
    </Dialog>
  );
}

/** Undefined means cancelled. */
export async function chooseFolder(title: string, start?: string): Promise<string | undefined> {
  if (useStudio.getState().shell === "electron")
    return (await call("studio.chooseFolder", { title, start })) ?? undefined;
  return showDialog<string>((close) => <FolderDialog title={title} start={start} close={close} />);
}
