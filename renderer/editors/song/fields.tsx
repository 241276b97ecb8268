import type { ReactNode } from "react";
import { DraftInput } from "../../base/ui/Field";
import { askText } from "../../base/ui/questions";

interface WholeNumberProps {
  label: string;
  value: number;
  least: number;
  most: number;
  onCommit(value: number): void;
}

/** It is taken only on Enter or on leaving it, since a length on its way from 32 to 64 must not cut notes off. */
export function WholeNumber({ label, value, least, most, onCommit }: WholeNumberProps): ReactNode {
  return (
    <span className="song-number" title={`From ${least} to ${most}`}>
      <span className="soft">{label}</span>
      <DraftInput
        aria-label={label}
        inputMode="numeric"
        value={String(value)}
        accepts={(text) => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most}
        onCommit={(text) => onCommit(Number(text))}
      />
    </span>
  );
}

export async function askName(
  what: string,
  parts: readonly { name: string }[],
  index: number,
): Promise<string | undefined> {
  const isTaken = (text: string): boolean =>
    parts.some(({ name }, other) => other !== index && name === text.normalize());
  const name = await askText({
    title: `Rename the ${what}`,
    label: "Name",
    initial: parts[index].name,
    confirm: "Rename",
    complain: (text) => (isTaken(text) ? `Another ${what} has that name.` : undefined),
  });
  return name?.normalize();
}
