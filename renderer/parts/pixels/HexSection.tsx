import { Copy } from "lucide-react";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { parseHex, printHex } from "../../../engine/formats/pixels/hex";
import type { Grid } from "../../../engine/graphics/grid";
import { ProblemError } from "../../../engine/problems/problem";
import { CommandButton } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { usePendingDraft } from "../../base/ui/drafts";
import { forgetRefusal, reportRefusal } from "../../base/ui/Refusal";
import { announce, messageOf } from "../../base/ui/toasts";
import { editDrawing, type Paper } from "../drawing/paper";
import { crop } from "../grids/grids";
import { Section } from "../sidebar/Section";

/** A text box of more than this would slow every stroke. The whole string can still be copied and pasted. */
const MOST_PIXELS_SHOWN = 64 * 64;

export function hexComplaint(error: unknown): string {
  const message = error instanceof ProblemError ? error.problems[0].message : messageOf(error);
  return message[0].toUpperCase() + message.slice(1);
}

/** Fewer rows than the picture has leave the rest empty; more would be lost, so they are refused. */
function gridFromHex(text: string, { width, height }: Grid): Grid {
  const grid = parseHex(text, width);
  if (grid.height > height)
    throw new Error(`That is ${grid.height} rows, and this picture has ${height}. Resize it first.`);
  return crop(grid, { x: 0, y: 0, width, height });
}

interface HexSectionProps {
  paper: Paper;
  /** The paper's own cells, since what is typed over them goes back to it. */
  grid: Grid;
}

/** The picture as Tortuga writes it, to copy into code or to paste over. */
export function HexSection({ paper, grid }: HexSectionProps): ReactNode {
  const hex = useMemo(() => (grid.cells.length <= MOST_PIXELS_SHOWN ? printHex(grid) : ""), [grid]);
  const [draft, setDraft] = useState<{ text: string; complaint?: string }>();
  const box = useRef<HTMLTextAreaElement>(null);
  usePendingDraft(draft?.complaint && draft.text, { box: () => box.current, commit: leave });

  const copy: Command = {
    id: "hex.copy",
    title: "Copy the hex string",
    icon: Copy,
    run: () =>
      navigator.clipboard.writeText(printHex(grid)).then(() => announce("The hex string is copied.")),
  };
  useCommands([copy]);

  function take(text: string): void {
    forgetRefusal(box.current);
    try {
      const pasted = gridFromHex(text, grid);
      editDrawing(paper, "Paste hex", () => ({ grid: pasted }));
      setDraft({ text });
    } catch (error) {
      setDraft({ text, complaint: hexComplaint(error) });
    }
  }

  function leave(): void {
    if (draft?.complaint) reportRefusal(box.current, draft.text, draft.complaint);
    setDraft(undefined);
  }

  return (
    <Section title="Hex" actions={<CommandButton small command={copy} />}>
      <textarea
        ref={box}
        data-undo={draft ? undefined : "document"}
        className="input hex-box"
        aria-label="Hex string"
        aria-invalid={draft?.complaint !== undefined}
        placeholder="Too long to show. It can still be copied, or pasted here."
        spellCheck={false}
        rows={3}
        value={draft?.text ?? hex}
        onChange={(event) => take(event.target.value)}
        onFocus={(event) => event.target.select()}
        onBlur={leave}
      />
      {draft?.complaint && <p className="complaint">{draft.complaint}</p>}
    </Section>
  );
}
