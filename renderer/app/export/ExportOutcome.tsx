import { CircleCheck, FolderOpen, Play, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { ExportTargetName, StudioInfo } from "../../../electron/host/contract";
import { fileSize } from "../../../engine/problems/wording";
import { call } from "../../base/host/client";
import { useStudio } from "../../base/host/studio-info";
import { Button } from "../../base/ui/Button";
import { Banner } from "../../base/ui/Notices";
import { reportFailure } from "../../base/ui/toasts";
import { inProject } from "../../model/project/store";
import type { Exported } from "./exporting";
import { ShareList } from "./ShareList";

const APPS: Partial<Record<ExportTargetName, StudioInfo["system"]>> = {
  linux: "linux",
  win: "windows",
  mac: "mac",
};

interface OutcomeProps {
  target: ExportTargetName;
  out: string;
  exported: Exported;
}

const asSentence = (clause: string): string => `${clause[0].toUpperCase()}${clause.slice(1)}.`;

/** In a small window the dialog scrolls, and a warning must not lie below its edge. */
function bringIntoView(outcome: HTMLElement | null): void {
  outcome?.scrollIntoView({ block: "nearest" });
}

export function ExportOutcome({ target, out, exported }: OutcomeProps): ReactNode {
  const { size, warnings, crashes } = exported;
  const system = useStudio((studio) => studio.system);
  // Warnings about the project's files are in Problems already.
  const own = warnings.filter(({ file }) => file === exported.path);

  return (
    <div className="export-outcome" ref={bringIntoView}>
      <div className="export-status" role="status">
        {crashes ? <TriangleAlert className="export-crashes" /> : <CircleCheck className="accent" />}
        <span className="spacer">
          Exported {out} ({fileSize(size)}){crashes ? ", though it crashes." : "."}
        </span>
        {(APPS[target] ?? system) === system && (
          <Button icon={Play} onClick={() => call("cart.playExport", inProject()).catch(reportFailure)}>
            Play it
          </Button>
        )}
        <Button icon={FolderOpen} onClick={() => call("cart.revealExport", inProject()).catch(reportFailure)}>
          Show it
        </Button>
      </div>
      {own.map(({ message }) => (
        <Banner key={message} tone="warning" message={asSentence(message)} />
      ))}
      <ShareList shares={exported.shares} />
    </div>
  );
}
