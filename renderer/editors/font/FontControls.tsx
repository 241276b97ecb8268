import type { ReactNode } from "react";
import type { Face } from "../../../engine/formats/font/face";
import { fallbackChain, type ListedFont } from "../../../engine/formats/font/game-fonts";
import { complainOfRange, splitRanges } from "../../../engine/formats/font/ranges";
import { FONT_LIMITS } from "../../../engine/formats/foreign/fonts/font-file";
import type { FontSettings } from "../../../engine/formats/wad/font-settings";
import { setWadFont } from "../../../engine/formats/wad/wad-edit";
import { DraftInput } from "../../base/ui/DraftInput";
import { Field, Select } from "../../base/ui/Field";
import { wholeNumberWithin } from "../../base/ui/Refusal";
import { reportFailure } from "../../base/ui/toasts";
import { changeWithWad } from "../../model/changes/operations";

interface FontControlsProps {
  font: ListedFont;
  fonts: readonly ListedFont[];
  face: Face;
}

const complainOfSize = wholeNumberWithin(FONT_LIMITS.smallest, FONT_LIMITS.largest);

/** Each change is an edit of the wad, and one step to undo. */
export function FontControls({ font, fonts, face }: FontControlsProps): ReactNode {
  function change<Key extends keyof FontSettings>(key: Key, value: FontSettings[Key]): void {
    const edit = (text: string): string => setWadFont(text, font.name, key, value);
    changeWithWad(`Change the font's ${key}`, [], edit).catch(reportFailure);
  }

  const size = Math.round(face.size);
  const others = fonts.filter(
    (other) => other.name === font.fallback || !fallbackChain(other, fonts).includes(font),
  );
  const fallbacks = [
    { value: undefined, label: "The built-in font" },
    ...others.map(({ name }) => ({ value: name, label: name })),
  ];

  return (
    <>
      <Field label="Size">
        <DraftInput
          type="number"
          min={FONT_LIMITS.smallest}
          max={FONT_LIMITS.largest}
          value={String(size)}
          disabled={font.file.type === "dots"}
          mustBeFinished
          complain={complainOfSize}
          onCommit={(text) => change("size", Number(text))}
          // The box's own arrows and the arrow keys give a finished number.
          onInput={({ nativeEvent, currentTarget }) => {
            if (!nativeEvent.inputType && !complainOfSize(currentTarget.value))
              change("size", Number(currentTarget.value));
          }}
        />
      </Field>
      {face.designSize && (
        <p className="soft">
          {font.file.type === "dots"
            ? "A bitmap font has only one size."
            : `A pixel font, sharp at ${Math.round(face.designSize)} and its multiples.`}
        </p>
      )}
      <Field label="Fallback">
        <Select<string | undefined>
          value={others.some(({ name }) => name === font.fallback) ? font.fallback : undefined}
          options={fallbacks}
          onChange={(name) => change("fallback", name)}
        />
      </Field>
      <Field label="Ranges">
        <DraftInput
          value={font.ranges?.join(", ") ?? ""}
          placeholder="cyrillic, U+2190-2193"
          mustBeFinished
          complain={(text) => splitRanges(text).map(complainOfRange).find(Boolean)}
          onCommit={(text) => change("ranges", splitRanges(text))}
        />
      </Field>
      <p className="soft">
        The game carries the characters in its code and data. Name ranges for any others, such as what players
        type.
      </p>
    </>
  );
}
