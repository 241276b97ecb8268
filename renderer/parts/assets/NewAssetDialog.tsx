import { type ReactNode, useState } from "react";
import { blankDocument, EXTENSIONS, extensionOf } from "../../../engine/formats/assets/asset-formats";
import { firstData } from "../../../engine/formats/data/data-kind";
import type { AssetDocument } from "../../../engine/formats/document/documents";
import type { EditableKind } from "../../../engine/formats/document/kind-of-asset";
import { folderOf, joinPath } from "../../../engine/formats/files/project-paths";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { Field, NumberInput, Select } from "../../base/ui/Field";
import { createAssets } from "../../model/changes/operations";
import { useGame } from "../../model/game/game";
import { complainOfAssetName, complainOfPath, freeName, freeSymbol } from "../../model/project/names";
import { useProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";
import { STUDIO_KINDS } from "./studio-kinds";

interface NewAsset {
  kind: EditableKind;
  /** By default, where the others of its kind are. */
  folder?: string;
  /** What it starts as, in place of a blank one. */
  from?: AssetDocument;
  /** With its dot, if not the usual one of its kind. */
  extension?: string;
  name?: string;
  symbol?: string;
}

const DATA_FORMATS = [
  { value: ".yaml", label: "YAML" },
  { value: ".json", label: "JSON" },
  { value: ".csv", label: "Table (CSV)" },
  { value: ".txt", label: "Text" },
];

function usualFolder(kind: EditableKind): string {
  const { assets } = useProject.getState();
  const sibling = assets.findLast((asset) => asset.kind === kind);
  return sibling ? folderOf(sibling.path) : "assets";
}

function usualSize(kind: EditableKind): { width: number; height: number } {
  const { width, height, tileSize } = useGame.getState().settings;
  if (kind === "map") return { width: Math.ceil(width / tileSize), height: Math.ceil(height / tileSize) };
  return { width: tileSize, height: tileSize };
}

function NewAssetDialog({ request, close }: { request: NewAsset; close(path?: string): void }): ReactNode {
  const { kind, from, folder = usualFolder(kind) } = request;
  const [extension, setExtension] = useState(
    request.extension ?? (from ? extensionOf(from) : EXTENSIONS[kind]),
  );
  const pathFor = (stem: string): string => joinPath(folder, stem + extension);
  const complainOf = (stem: string): string | undefined =>
    complainOfPath(pathFor(stem)) ?? (kind === "tile" ? undefined : complainOfAssetName(kind, stem));

  const [typed, setTyped] = useState(() =>
    freeName(request.name ?? STUDIO_KINDS[kind].firstName ?? kind, (stem) => !complainOf(stem)),
  );
  const [symbol, setSymbol] = useState(request.symbol ?? freeSymbol);
  const [size, setSize] = useState(() => usualSize(kind));

  const name = typed.trim();
  const largest = from ? undefined : STUDIO_KINDS[kind].largest;
  const complaint =
    name && (complainOf(name) ?? (kind === "tile" ? complainOfAssetName(kind, symbol) : undefined));

  async function create(): Promise<void> {
    const { colors } = useGame.getState();
    const blank = kind === "data" ? firstData(pathFor(name)) : blankDocument(kind, size);
    const document = from ?? (kind === "palette" ? { kind, colors } : blank);
    await createAssets([{ name: kind === "tile" ? symbol : name, path: pathFor(name), document }]);
    close(pathFor(name));
  }

  return (
    <Dialog
      title={`New ${from?.kind === "sound" && from.form === "song" ? "song" : kind === "sound" ? kind : (STUDIO_KINDS[kind].called ?? kind)}`}
      onClose={() => close()}
      submit={{ label: "Create", disabled: !name || !!complaint, run: create }}
    >
      <div className="field-row">
        <Field label="Name">
          <input
            className="input"
            spellCheck={false}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </Field>
        {kind === "data" && !from && (
          <Field label="Format">
            <Select value={extension} options={DATA_FORMATS} onChange={setExtension} />
          </Field>
        )}
        {kind === "tile" && (
          <Field label="Symbol in maps">
            <input className="input" value={symbol} onChange={(event) => setSymbol(event.target.value)} />
          </Field>
        )}
      </div>
      {largest && (
        <div className="field-row">
          <Field label={`Width in ${kind === "map" ? "tiles" : "pixels"}`}>
            <NumberInput
              value={size.width}
              min={1}
              max={largest}
              onChange={(width) => setSize({ ...size, width })}
            />
          </Field>
          <Field label={`Height in ${kind === "map" ? "tiles" : "pixels"}`}>
            <NumberInput
              value={size.height}
              min={1}
              max={largest}
              onChange={(height) => setSize({ ...size, height })}
            />
          </Field>
        </div>
      )}
      {complaint ? (
        <p className="complaint">{complaint}</p>
      ) : (
        <p className="soft">
          Saved as {pathFor(name)}. In code it is{" "}
          <code>{`game.assets.${kind}(${JSON.stringify(kind === "tile" ? symbol : name)})`}</code>.
        </p>
      )}
    </Dialog>
  );
}

/** Asks for a new asset's name, makes it and opens it. */
export async function newAsset(request: NewAsset): Promise<void> {
  const path = await showDialog<string>((close) => <NewAssetDialog request={request} close={close} />);
  if (path) openFile(path);
}
