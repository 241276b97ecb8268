import type { ReactNode } from "react";
import { DraftInput } from "../../base/ui/DraftInput";
import { askText } from "../../base/ui/questions";
import { wholeNumberWithin } from "../../base/ui/Refusal";

interface WholeNumberProps {
  label: string;
  value: number;
  least: number;
  most: number;
  mustBeFinished?: boolean;
  onCommit(value: number): void;
}

export function WholeNumber({ label, value, least, most, onCommit, ...rest }: WholeNumberProps): ReactNode {
  return (
    <span className="song-number" title={`From ${least} to ${most}`}>
      <span className="soft">{label}</span>
      <DraftInput
        aria-label={label}
        inputMode="numeric"
        value={String(value)}
        complain={wholeNumberWithin(least, most)}
        onCommit={(text) => onCommit(Number(text))}
        {...rest}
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
