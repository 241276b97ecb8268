import type { ReactNode } from "react";
import type { ExportTargetName, ProcessorName } from "../../../electron/host/contract";
import { useStudio } from "../../base/host/studio-info";
import { Field, Select } from "../../base/ui/Field";

interface ProcessorFieldProps {
  target: ExportTargetName;
  /** Undefined for the usual one. */
  processor?: ProcessorName;
  onChange(processor: ProcessorName): void;
}

/** The first is the one that the host takes when none is named. */
function choices(target: ExportTargetName, canSign: boolean): { value: ProcessorName; label: string }[] {
  if (target !== "mac") {
    return [
      { value: "x64", label: "x64: Intel and AMD, which most players have" },
      {
        value: "arm64",
        label: `arm64: ${target === "win" ? "Windows on Arm" : "Raspberry Pi and other Arm"}`,
      },
    ];
  }

  const intel = { value: "x64", label: "x64: Intel Macs, and Apple silicon through Rosetta" } as const;
  return canSign
    ? [{ value: "arm64", label: "arm64: Apple silicon, which most players have" }, intel]
    : [intel, { value: "arm64", label: "arm64: Apple silicon, once you sign it on a Mac" }];
}

export function ProcessorField({ target, processor, onChange }: ProcessorFieldProps): ReactNode {
  const options = choices(
    target,
    useStudio(({ system }) => system === "mac"),
  );
  return (
    <Field label="Processor">
      <Select value={processor ?? options[0].value} options={options} onChange={onChange} />
    </Field>
  );
}
