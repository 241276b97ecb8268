import "./export.css";
import { Apple, AppWindow, FileArchive, Globe, type LucideIcon, Smartphone, Terminal } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import type { ExportTargetName, ProcessorName } from "../../../electron/host/contract";
import { Button } from "../../base/ui/Button";
import { count } from "../../base/ui/count";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { Field, Select } from "../../base/ui/Field";
import { reportFailure } from "../../base/ui/toasts";
import { dirtyDocuments } from "../../model/documents/store";
import { useGame } from "../../model/game/game";
import { dataImage } from "../../parts/pictures/data-image";
import { Picture } from "../../parts/pictures/Picture";
import { browse, folderOf, isWebTarget, mayReplace, usualPath } from "./destination";
import { ExportOutcome } from "./ExportOutcome";
import { type Exported, exportGame } from "./exporting";
import { ProcessorField } from "./ProcessorField";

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
  pwa: {
    label: "Web app",
    icon: Smartphone,
    about: "A folder to put on an HTTPS site. Players add it to their home screen, and it plays offline.",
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

interface Choices {
  target: ExportTargetName;
  title: string;
  icon: string;
  arch?: ProcessorName;
  /** Where the usual name goes, once the user has chosen a place. */
  folder?: string;
  typedPath?: string;
  /** Whether the system's dialog has asked about replacing `typedPath`. */
  isConfirmed?: boolean;
}

function ExportDialog({ close }: { close(): void }): ReactNode {
  const [choices, setChoices] = useState((): Choices => {
    const { title, icon = "" } = useGame.getState().settings;
    return { target: "html", title, icon };
  });
  const [status, setStatus] = useState<{ step?: string; exported?: Exported }>({});
  const { target, title, icon, arch, folder, typedPath, isConfirmed } = choices;
  const out = typedPath ?? usualPath(title, target, folder);
  const unsaved = dirtyDocuments().length;

  function choose(change: Partial<Choices>): void {
    setChoices((before) => ({ ...before, ...change }));
    setStatus({});
  }

  function choosePath(path: string, isConfirmed = false): void {
    choose({ typedPath: path, folder: path.trim() ? folderOf(path.trim()) : undefined, isConfirmed });
  }

  function chooseTarget(name: ExportTargetName): void {
    choose({ target: name, arch: undefined, typedPath: undefined, isConfirmed: false });
  }

  async function browseForPath(): Promise<void> {
    const browsed = await browse(target, out.trim() || usualPath(title, target));
    if (browsed) choosePath(browsed.out, browsed.isConfirmed);
  }

  async function run(): Promise<void> {
    if (!isConfirmed && !(await mayReplace(target, out.trim()))) return;

    try {
      const wanted = { target, title: title.trim(), icon, arch, out: out.trim() };
      const exported = await exportGame(wanted, (step) => setStatus({ step }));
      choose({ isConfirmed: false });
      setStatus({ exported });
    } catch (error) {
      setStatus({});
      throw error;
    }
  }

  const submit =
    status.exported === undefined
      ? { label: "Export", disabled: !out.trim() || !title.trim(), run }
      : { label: "Done", run: close };
  return (
    <Dialog title="Export game" onClose={close} submit={submit} isDone={status.exported !== undefined}>
      <fieldset className="export-choices" disabled={status.step !== undefined}>
        <div className="export-targets" role="radiogroup" aria-label="Target">
          {Object.entries(TARGETS).map(([name, { label, icon: Icon }]) => (
            <label key={name}>
              <input
                type="radio"
                name="target"
                checked={name === target}
                onChange={() => chooseTarget(name as ExportTargetName)}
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
        {!isWebTarget(target) && target !== "pwa" && (
          <ProcessorField target={target} processor={arch} onChange={(name) => choose({ arch: name })} />
        )}
        <div className="field-row">
          <Field label={isWebTarget(target) ? "File" : "Folder"}>
            <input
              className="input"
              spellCheck={false}
              value={out}
              onChange={(event) => choosePath(event.target.value)}
            />
          </Field>
          <Button onClick={() => browseForPath().catch(reportFailure)}>Browse…</Button>
        </div>
      </fieldset>
      {status.exported ? (
        <ExportOutcome target={target} out={out} exported={status.exported} />
      ) : (
        <div className="export-status" role="status">
          {status.step !== undefined ? (
            <>
              <progress aria-label="Exporting" /> {status.step}…
            </>
          ) : (
            <span className="soft">
              A relative path starts at the project's folder.
              {unsaved > 0 && ` Exporting saves your ${count(unsaved, "unsaved file")} first.`}
            </span>
          )}
        </div>
      )}
    </Dialog>
  );
}

export function showExport(): Promise<void> {
  return showDialog((close) => <ExportDialog close={() => close()} />);
}
