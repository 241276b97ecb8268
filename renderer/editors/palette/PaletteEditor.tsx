import "./palette-editor.css";
import { ArrowDownUp, ChevronDown, Focus } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { CommandButton, menuAction } from "../../base/commands/CommandButton";
import { type Command, perform, useCommands } from "../../base/commands/registry";
import { Button } from "../../base/ui/Button";
import { DropdownMenu } from "../../base/ui/Menu";
import { undoCommands } from "../../model/changes/undo-commands";
import { cancelEdit, finishEdit, showEdit } from "../../model/documents/editing";
import { useDocuments } from "../../model/documents/store";
import { useAsset } from "../../model/documents/use-asset";
import { openFile } from "../../model/tabs/store";
import { FileBadge } from "../../parts/assets/FileBadge";
import { Section } from "../../parts/sidebar/Section";
import { ArtCanvas } from "./ArtCanvas";
import { ColorPicker } from "./ColorPicker";
import { paletteCommands, sortCommands } from "./palette-commands";
import { type PaletteSession, paletteSession, paletteViews } from "./palette-session";
import { Swatches } from "./Swatches";
import { type ArtFile, artFiles, effectsUsing, usesOf } from "./usage";

const MOST_USES_LISTED = 50;

/** It changes only when the art does, and not with each move of a slider. */
function useArtFiles(): ArtFile[] {
  const paths = useDocuments(useShallow(({ documents }) => artFiles(documents).map(({ path }) => path)));
  const arts = useDocuments(useShallow(({ documents }) => artFiles(documents).map(({ art }) => art)));
  return useMemo(() => paths.map((path, index) => ({ path, art: arts[index] })), [paths, arts]);
}

function Uses({
  session: { chosen },
  files,
}: {
  session: PaletteSession;
  files: readonly ArtFile[];
}): ReactNode {
  const uses = usesOf(
    files,
    chosen.filter((index) => index > 0),
  );
  const effects = useDocuments(useShallow(({ documents }) => effectsUsing(documents, chosen)));
  const none =
    chosen.at(-1) === 0
      ? "Colour 0 is transparent in sprites and tiles, and clears the screen."
      : "No sprite or tile. Your code still may.";
  return (
    <Section title="Used in">
      {uses.length + effects.length === 0 && <p className="soft">{none}</p>}
      <div className="color-uses">
        {uses.slice(0, MOST_USES_LISTED).map(({ path, pixels }) => (
          <button key={path} type="button" className="list-row" title={path} onClick={() => openFile(path)}>
            <FileBadge path={path} />
            <span className="ellipsis spacer">{nameOf(path)}</span>
            <span className="soft">{pixels} px</span>
          </button>
        ))}
        {effects.map((path) => (
          <button key={path} type="button" className="list-row" title={path} onClick={() => openFile(path)}>
            <FileBadge path={path} />
            <span className="ellipsis spacer">{nameOf(path)}</span>
          </button>
        ))}
      </div>
      {uses.length > MOST_USES_LISTED && <p className="soft">And {uses.length - MOST_USES_LISTED} more.</p>}
    </Section>
  );
}

function PaletteBar({ session, isolate }: { session: PaletteSession; isolate: Command }): ReactNode {
  const { presets, ...edits } = paletteCommands(session);
  const sorts = sortCommands(session);
  const history = undoCommands(session.path);
  useCommands([presets, ...Object.values(edits), ...sorts, isolate, ...history]);

  return (
    <div className="bar tool-options">
      {Object.values(edits).map((command) => (
        <CommandButton key={command.id} command={command} />
      ))}
      <span className="bar-divider" />
      <DropdownMenu entries={() => sorts.map(menuAction)}>
        <Button look="quiet" icon={ArrowDownUp}>
          Sort
          <ChevronDown className="soft" />
        </Button>
      </DropdownMenu>
      <Button look="quiet" icon={presets.icon} onClick={() => perform(presets)}>
        Presets…
      </Button>
      <span className="spacer" />
      <CommandButton command={isolate} />
      <span className="bar-divider" />
      {history.map((command) => (
        <CommandButton key={command.id} command={command} />
      ))}
    </div>
  );
}

export default function PaletteEditor({ path }: { path: string }): ReactNode {
  const palette = useAsset(path, "palette");
  const view = paletteViews.use(path);
  const files = useArtFiles();
  const [isolates, setIsolates] = useState(false);
  useDocuments(({ documents }) => documents.get(path)?.history);
  if (!palette) return null;

  const session = paletteSession(path, palette.colors, view);
  const { colors, current } = session;
  const isolate: Command = {
    id: "view.isolate",
    title: "Show where the chosen colours are",
    icon: Focus,
    keys: ["D"],
    checked: () => isolates,
    run: () => setIsolates(!isolates),
  };

  return (
    <div className="drawing-editor palette-editor">
      <PaletteBar session={session} isolate={isolate} />
      <div className="drawing-area">
        <Swatches session={session} files={files} />
        <ArtCanvas session={session} files={files} isolates={isolates} />
      </div>
      <div className="editor-sidebar">
        <Section title={`Colour ${current}`}>
          <ColorPicker
            color={colors[current]}
            onShow={(color) => showEdit(path, { ...palette, colors: colors.with(current, color) })}
            onFinish={() => finishEdit(path, "Change colour")}
            onCancel={() => cancelEdit(path)}
          />
        </Section>
        <Uses session={session} files={files} />
      </div>
    </div>
  );
}
