import "./export.css";
import {
  Apple,
  AppWindow,
  CircleCheck,
  FileArchive,
  FolderOpen,
  Globe,
  type LucideIcon,
  Terminal,
} from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import type { ExportTargetName } from "../../../electron/host/contract";
import { fileSize } from "../../../engine/problems/wording";
import { call } from "../../base/host/client";
import { Button } from "../../base/ui/Button";
import { count } from "../../base/ui/count";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { Field, Select } from "../../base/ui/Field";
import { reportFailure } from "../../base/ui/toasts";
import { dirtyDocuments } from "../../model/documents/store";
import { useGame } from "../../model/game/game";
import { inProject } from "../../model/project/store";
import { dataImage } from "../../parts/pictures/data-image";
import { Picture } from "../../parts/pictures/Picture";
import { exportGame, usualPath } from "./exporting";

const DESKTOP = "The first export downloads Electron's runtime, about 100 MB.";

const TARGETS: Record<ExportTargetName, { label: string; icon: LucideIcon; about: string }> = {
  html: {
    label: "Web page",
    icon: Globe,
    about: "One HTML file with the whole game in it. It plays in any browser, from disk or from a website.",
  },
  zip: {
    label: "Zip",
    icon: FileArchive,
    about: "The web page in a zip, to upload to itch.io as an HTML game.",
  },
  win: { label: "Windows", icon: AppWindow, about: `A folder with a Windows app. ${DESKTOP}` },
  mac: { label: "macOS", icon: Apple, about: `A macOS app. ${DESKTOP}` },
  linux: { label: "Linux", icon: Terminal, about: `A folder with a Linux app. ${DESKTOP}` },
};

function IconField({ icon, onChange }: { icon: string; onChange(icon: string): void }): ReactNode {
  const { assets, colors } = useGame();
  const pictures = assets.filter((asset) => asset.kind === "image" || asset.kind === "sprite");
  const chosen = pictures.find(({ name }) => name === icon);
  const image = useMemo(
    () =>
      chosen &&
      dataImage(chosen.kind === "image" ? chosen.data : chosen.data.animations[0].frames[0].picture, colors),
    [chosen, colors],
  );

  const names = [...new Set(["", icon, ...pictures.map(({ name }) => name)])];
  return (
    <>
      <Field label="Icon">
        <Select
          value={icon}
          options={names.map((name) => ({ value: name, label: name || "None of its own" }))}
          onChange={onChange}
        />
      </Field>
      {image && <Picture image={image} fit={28} />}
    </>
  );
}

function ExportDialog({ close }: { close(): void }): ReactNode {
  const [choices, setChoices] = useState(() => {
    const { title, icon = "" } = useGame.getState().settings;
    return { target: "html" as ExportTargetName, title, icon, typedPath: undefined as string | undefined };
  });
  const [status, setStatus] = useState<{ step?: string; size?: number }>({});
  const { target, title, icon, typedPath } = choices;
  const out = typedPath ?? usualPath(title, target);
  const unsaved = dirtyDocuments().length;

  function choose(change: Partial<typeof choices>): void {
    setChoices({ ...choices, ...change });
    setStatus({});
  }

  async function run(): Promise<void> {
    try {
      setStatus({
        size: await exportGame({ target, title: title.trim(), icon, out: out.trim() }, (step) =>
          setStatus({ step }),
        ),
      });
    } catch (error) {
      setStatus({});
      throw error;
    }
  }

  const submit =
    status.size === undefined
      ? { label: "Export", disabled: !out.trim() || !title.trim(), run }
      : { label: "Done", run: close };
  return (
    <Dialog title="Export game" onClose={close} submit={submit} isDone={status.size !== undefined}>
      <fieldset className="export-choices" disabled={status.step !== undefined}>
        <div className="export-targets" role="radiogroup" aria-label="Target">
          {Object.entries(TARGETS).map(([name, { label, icon: Icon }]) => (
            <label key={name}>
              <input
                type="radio"
                name="target"
                checked={name === target}
                onChange={() => choose({ target: name as ExportTargetName, typedPath: undefined })}
              />
              <Icon />
              {label}
            </label>
          ))}
        </div>
        <p className="soft export-about">{TARGETS[target].about}</p>
        <div className="field-row">
          <Field label="Title">
            <input
              className="input"
              value={title}
              onChange={(event) => choose({ title: event.target.value })}
            />
          </Field>
          <IconField icon={icon} onChange={(name) => choose({ icon: name })} />
        </div>
        <Field label={target === "html" || target === "zip" ? "File" : "Folder"}>
          <input
            className="input"
            spellCheck={false}
            value={out}
            onChange={(event) => choose({ typedPath: event.target.value })}
          />
        </Field>
      </fieldset>
      <div className="export-status" role="status">
        {status.step !== undefined && (
          <>
            <progress aria-label="Exporting" /> {status.step}…
          </>
        )}
        {status.size !== undefined && (
          <>
            <CircleCheck className="accent" />
            <span className="spacer">
              Exported {out} ({fileSize(status.size)}).
            </span>
            <Button
              icon={FolderOpen}
              onClick={() => call("cart.revealExport", inProject()).catch(reportFailure)}
            >
              Show it
            </Button>
          </>
        )}
        {status.step === undefined && status.size === undefined && (
          <span className="soft">
            A relative path starts at the project's folder.
            {unsaved > 0 && ` Exporting saves your ${count(unsaved, "unsaved file")} first.`}
          </span>
        )}
      </div>
    </Dialog>
  );
}

export function showExport(): Promise<void> {
  return showDialog((close) => <ExportDialog close={() => close()} />);
}
