import { FileQuestionMark, History } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import type { FileVersion } from "../../../electron/host/contract";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { call } from "../../base/host/client";
import { Button } from "../../base/ui/Button";
import { count } from "../../base/ui/count";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { Select } from "../../base/ui/Field";
import { EmptyState } from "../../base/ui/Notices";
import { timeAgo } from "../../base/ui/time-ago";
import { reportFailure } from "../../base/ui/toasts";
import { type ReadVersion, readVersion, restoreVersions, versionsWith } from "../../model/changes/restoring";
import { nameFiles } from "../../model/changes/travelling";
import { currentText } from "../../model/documents/document";
import { useDocument } from "../../model/documents/store";
import { inProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";
import { Comparison } from "./Comparison";

const REASONS: Record<FileVersion["reason"], string> = {
  saved: "Before a save",
  deleted: "Deleted",
  discarded: "Never saved",
};

function VersionView({ version }: { version: ReadVersion }): ReactNode {
  const { path, content, time, size } = version;
  const document = useDocument(path);
  if (content.isBinary) {
    return (
      <EmptyState
        icon={FileQuestionMark}
        title="Not text"
        hint={`${count(size, "byte")}. It can still be restored.`}
      />
    );
  }

  return (
    <Comparison
      path={path}
      left={{ label: new Date(time).toLocaleString(), text: content.text }}
      right={{ label: document ? "Now" : "Now: deleted", text: document ? currentText(document) : "" }}
    />
  );
}

interface HistoryDialogProps {
  versions: FileVersion[];
  path?: string;
  close(): void;
}

function HistoryDialog({ versions, path, close }: HistoryDialogProps): ReactNode {
  const paths = [...new Set(versions.map((version) => version.path))].sort();
  const [filter, setFilter] = useState(path && paths.includes(path) ? path : "");
  const [picked, setPicked] = useState<FileVersion>();
  const [read, setRead] = useState<ReadVersion>();

  const listed = versions.filter((version) => !filter || version.path === filter);
  const chosen = picked && listed.includes(picked) ? picked : listed.at(0);
  const shown = read?.id === chosen?.id ? read : undefined;

  useEffect(() => {
    let wanted = true;
    if (chosen) readVersion(chosen).then((version) => wanted && setRead(version), reportFailure);
    return () => {
      wanted = false;
    };
  }, [chosen]);

  const group = chosen ? versionsWith(chosen, versions) : [];

  async function restore(wanted: readonly FileVersion[]): Promise<void> {
    if (!chosen) return;
    await restoreVersions(wanted);
    openFile(chosen.path);
    close();
  }

  return (
    <Dialog
      title="Local history"
      size="large"
      onClose={close}
      submit={{
        label: group.length > 1 ? `Restore all ${group.length} files` : "Restore this version",
        disabled: !shown,
        run: () => restore(group),
      }}
      actions={
        shown &&
        group.length > 1 && (
          <>
            <span className="soft spacer">
              It went together with {nameFiles(group.filter((other) => other !== chosen))}.
            </span>
            <Button onClick={() => restore([shown]).catch(reportFailure)}>Restore only this file</Button>
          </>
        )
      }
    >
      {versions.length === 0 ? (
        <EmptyState
          icon={History}
          title="No earlier versions yet"
          hint="Each time you save or delete a file, what it held before is kept here."
        />
      ) : (
        <div className="history">
          <div className="history-list">
            <Select
              aria-label="File"
              value={filter}
              options={[
                { value: "", label: "All files" },
                ...paths.map((value) => ({ value, label: value })),
              ]}
              onChange={setFilter}
            />
            <ul aria-label="Versions">
              {listed.map((version) => (
                <li key={version.id}>
                  <button
                    type="button"
                    className="list-row"
                    aria-current={version === chosen}
                    onClick={() => setPicked(version)}
                  >
                    <span className="ellipsis">{nameOf(version.path)}</span>
                    <span className="soft">
                      {REASONS[version.reason]}, {timeAgo(version.time)}
                    </span>
                  </button>
                </li>
              ))}
            </ul>
          </div>
          {shown && <VersionView key={shown.id} version={shown} />}
        </div>
      )}
    </Dialog>
  );
}

/** Shows earlier versions, of `path` first if it has any. */
export async function showHistory(path?: string): Promise<void> {
  const versions = await call("history.list", inProject());
  await showDialog((close) => <HistoryDialog versions={versions} path={path} close={() => close()} />);
}
