import { type ReactNode, useState } from "react";
import { saveAll } from "../documents/saving";
import { dirtyDocuments } from "../documents/store";
import { call } from "../host/client";
import { useGame } from "../project/game";
import { inProject, useProject } from "../project/store";
import { count } from "../ui/count";
import { Dialog } from "../ui/Dialog";
import { showDialog } from "../ui/dialogs";
import { Field } from "../ui/Field";
import { announce, reportFailure } from "../ui/toasts";

function usualPath(): string {
  const words = useGame
    .getState()
    .settings.title.toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  return `export/${words?.join("-") ?? "game"}.html`;
}

function announceExport(out: string, { path, size }: { path: string; size: number }): void {
  const { root } = useProject.getState();
  const inside = path.replaceAll("\\", "/").startsWith(`${root.replaceAll("\\", "/")}/`);
  const reveal = (): unknown =>
    call("files.reveal", { ...inProject(), path: path.slice(root.length + 1).replaceAll("\\", "/") }).catch(
      reportFailure,
    );
  announce(
    `Exported ${out} (${Math.ceil(size / 1024)} KiB).`,
    inside ? { label: "Show file", run: reveal } : undefined,
  );
}

function ExportDialog({ close }: { close(): void }): ReactNode {
  const [out, setOut] = useState(usualPath);
  const unsaved = dirtyDocuments().length;

  async function run(): Promise<void> {
    await saveAll();
    const { wadPath } = useProject.getState();
    announceExport(
      out,
      await call("cart.export", { ...inProject(), wad: wadPath, target: "html", out: out.trim() }),
    );
    close();
  }

  return (
    <Dialog title="Export game" onClose={close} submit={{ label: "Export", disabled: !out.trim(), run }}>
      <p>One HTML file with the whole game in it. It plays in any browser, from disk or from a website.</p>
      <Field label="File">
        <input
          className="input"
          spellCheck={false}
          value={out}
          onChange={(event) => setOut(event.target.value)}
        />
      </Field>
      <p className="soft">
        A relative path starts at the project's folder.
        {unsaved > 0 && ` Exporting saves your ${count(unsaved, "unsaved file")} first.`}
      </p>
    </Dialog>
  );
}

export function showExport(): Promise<void> {
  return showDialog((close) => <ExportDialog close={() => close()} />);
}
