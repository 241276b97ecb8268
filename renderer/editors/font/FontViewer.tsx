// A font to try out, with what the wad says of it.
import "./font.css";
import { FileWarning } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { AssetFont } from "../../../engine/console/assets/asset-font";
import { nameOf, stemOf } from "../../../engine/formats/files/project-paths";
import { type Face, faceOf } from "../../../engine/formats/font/face";
import { drawFont, fallbackChain, type ListedFont } from "../../../engine/formats/font/game-fonts";
import { codeOf, type FontFile } from "../../../engine/formats/foreign/fonts/font-file";
import { useCommands } from "../../base/commands/registry";
import { Button } from "../../base/ui/Button";
import { count } from "../../base/ui/count";
import { Field, Select } from "../../base/ui/Field";
import { EmptyState } from "../../base/ui/Notices";
import { messageOf, reportFailure } from "../../base/ui/toasts";
import { addToWad } from "../../model/changes/operations";
import { changeAt } from "../../model/changes/travelling";
import { undoCommands } from "../../model/changes/undo-commands";
import { listedFonts } from "../../model/game/fonts";
import { useGame } from "../../model/game/game";
import { complainOfAssetName, freeName } from "../../model/project/names";
import { useProject } from "../../model/project/store";
import { FontControls } from "./FontControls";
import { GlyphTable, SampleText } from "./font-pictures";

const SAMPLE = "Five quacking zephyrs jolt my wax bed.\nAVATAR, To You! 0123456789";
const LONGEST_SAMPLE = 2000;

/** The font and its fallbacks with the glyphs of the text, whether or not the game carries them. */
function openFor(
  text: string,
  font: ListedFont,
  fonts: readonly ListedFont[],
): { face: Face; sample: AssetFont } | string {
  const characters = [...new Set(text.normalize())].filter((character) => codeOf(character) >= 32);
  const handles = new Map<string, AssetFont>();
  try {
    const [sample] = fallbackChain(font, fonts).map((each) => {
      const handle = new AssetFont(each.name, handles);
      handle.reload({ ...drawFont(faceOf(each.file, each.size), characters, each), inFile: undefined });
      handles.set(each.name, handle);
      return handle;
    });
    return { face: faceOf(font.file, font.size), sample };
  } catch (error) {
    return messageOf(error);
  }
}

export default function FontViewer({ path, file }: { path: string; file: FontFile }): ReactNode {
  const { wadPath = "" } = useProject();
  const assets = useGame((game) => game.assets);
  const [text, setText] = useState(SAMPLE);
  const [chosen, setChosen] = useState<string>();

  const fonts = listedFonts();
  const listings = fonts.filter((font) => font.path === path);
  const listed = listings.find(({ name }) => name === chosen) ?? listings.at(0);
  const entry = assets.find(({ kind, name }) => kind === "font" && name === listed?.name);
  const carried = useMemo(() => new Set(entry?.kind === "font" ? entry.data.characters : ""), [entry]);

  const [undo, redo] = undoCommands(wadPath);
  useCommands([
    { ...undo, enabled: () => changeAt(wadPath, "undo") !== undefined },
    { ...redo, enabled: () => changeAt(wadPath, "redo") !== undefined },
  ]);

  const opened = openFor(text, listed ?? { name: "", path, file, place: { file: path } }, fonts);
  if (typeof opened === "string")
    return <EmptyState icon={FileWarning} title={`${nameOf(path)} cannot be read`} hint={opened} />;

  function add(): void {
    const name = freeName(stemOf(path), (each) => !complainOfAssetName("font", each));
    addToWad({ kind: "font", name, path }).catch(reportFailure);
    setChosen(name);
  }

  const { face, sample } = opened;
  return (
    <div className="font-viewer">
      <div className="font-pictures">
        <textarea
          className="input"
          aria-label="Sample text"
          rows={2}
          maxLength={LONGEST_SAMPLE}
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <SampleText font={sample} text={text} />
        <GlyphTable face={face} carried={carried} />
      </div>
      <section className="font-settings" aria-label="Font">
        <h2 className="heading">{face.family || nameOf(path)}</h2>
        <p className="soft">
          {count(face.codes.length, "glyph")}, {carried.size.toLocaleString("en")} in the game. A line is{" "}
          {count(face.lineHeight, "pixel")} high.
        </p>
        {listings.length > 1 && (
          <Field label="Name">
            <Select
              value={listed?.name}
              options={listings.map(({ name }) => ({ value: name, label: name }))}
              onChange={setChosen}
            />
          </Field>
        )}
        {listed && <FontControls key={listed.name} font={listed} fonts={fonts} face={face} />}
        {(!listed || file.type === "outlines") && (
          <Button onClick={add}>{listed ? "Add another size" : "Add to the game"}</Button>
        )}
      </section>
    </div>
  );
}
