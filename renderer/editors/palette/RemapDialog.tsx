import { type ReactNode, useState } from "react";
import { Button } from "../../base/ui/Button";
import { count } from "../../base/ui/count";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { Checkbox } from "../../base/ui/Field";
import { nameFiles } from "../../model/changes/travelling";
import type { ColorName, RemapReach } from "./remap";

/** The constants that follow too, or "alone" to change only the palette. */
type Answer = readonly ColorName[] | "alone";

function RemapDialog({ reach, close }: { reach: RemapReach; close(answer?: Answer): void }): ReactNode {
  const { art, palettes, names, foreign } = reach;
  const [chosen, setChosen] = useState(() => names.filter(({ isLikely }) => isLikely));

  return (
    <Dialog
      title="Remap the art?"
      onClose={() => close()}
      submit={{ label: "Remap the art", run: () => close(chosen) }}
      actions={<Button onClick={() => close("alone")}>Change only the palette</Button>}
    >
      <p>
        This changes colour numbers. Remapping renumbers {count(art.length, "file")} of art, so that each
        pixel keeps its colour, or takes the nearest if its own is gone.
        {palettes.length > 0 && ` It puts ${nameFiles(palettes)} in the new order too.`}
      </p>
      {foreign.length > 0 && (
        <p className="complaint">
          The studio does not write other programs' files, so {nameFiles(foreign)} will keep the old numbers.
        </p>
      )}
      {names.length > 0 && (
        <fieldset className="remap-names">
          <legend>Also renumber these in {nameFiles(names.map(({ file }) => file))}</legend>
          {names.map((named) => (
            <Checkbox
              key={`${named.file} ${named.name}`}
              label={named.name}
              checked={chosen.includes(named)}
              onChange={(isOn) =>
                setChosen(isOn ? [...chosen, named] : chosen.filter((other) => other !== named))
              }
            />
          ))}
        </fieldset>
      )}
      <p className="soft">
        {names.length > 0 ? "Other colour" : "Colour"} numbers in your code stay as they are.
      </p>
    </Dialog>
  );
}

export function askRemap(reach: RemapReach): Promise<Answer | undefined> {
  return showDialog<Answer>((close) => <RemapDialog reach={reach} close={close} />);
}
