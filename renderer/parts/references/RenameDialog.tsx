import { type ReactNode, useState } from "react";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { type AssetUse, assetUses } from "../../../engine/formats/references/asset-uses";
import { complainOfRename } from "../../../engine/formats/references/following";
import type { ProjectIndex } from "../../../engine/formats/references/project-index";
import { count } from "../../base/ui/count";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { Field } from "../../base/ui/Field";
import { renameAsset } from "../../model/changes/operations";
import { nameFiles, offerUndo } from "../../model/changes/travelling";
import { complainOfAssetName } from "../../model/project/names";
import type { ProjectAsset } from "../../model/project/store";
import { readIndex } from "../../model/references/reading";
import { UseText } from "./UseList";

interface RenameProps {
  asset: ProjectAsset;
  index: ProjectIndex;
  uses: AssetUse[];
  close(): void;
}

function RenameDialog({ asset, index, uses, close }: RenameProps): ReactNode {
  const { kind, name, path } = asset;
  const certain = uses.filter(({ doubt }) => !doubt);
  const doubtful = uses.flatMap((use) => (use.doubt ? { use, ...use.doubt } : []));
  const [typed, setTyped] = useState(name);
  const [groups, setGroups] = useState(() =>
    doubtful.flatMap(({ group, isLikely }) => (isLikely ? group : [])),
  );

  const to = typed.trim().normalize();
  const complaint =
    to && to !== name && (complainOfAssetName(kind, to, name) ?? complainOfRename(index, asset, to));

  async function rename(): Promise<void> {
    if (to !== name)
      offerUndo(await renameAsset(asset, to, new Set(groups)), `The ${kind} ${name} is now ${to}.`);
    close();
  }

  return (
    <Dialog
      title={`Rename the ${kind} in ${nameOf(path)}`}
      size={doubtful.length > 0 ? "medium" : undefined}
      onClose={close}
      submit={{ label: "Rename", disabled: !to || !!complaint, run: rename }}
    >
      <Field label={kind === "tile" ? "Symbol in maps" : "Name in code"}>
        <input
          className="input"
          spellCheck={false}
          value={typed}
          aria-invalid={!!complaint}
          onChange={(event) => setTyped(event.target.value)}
        />
      </Field>
      {complaint && <p className="complaint">{complaint}</p>}
      {kind === "palette" && name === "main" && (
        <p>
          The game is drawn in the palette called main. Until another has that name, it takes the default
          colours.
        </p>
      )}
      {certain.length > 0 && (
        <p className="soft">
          It is also renamed in {count(certain.length, "place")}: {nameFiles(certain.map(({ file }) => file))}
          .
        </p>
      )}
      {doubtful.length > 0 && (
        <>
          <p>These may mean the {kind} too. The ticked ones are renamed.</p>
          <ul className="use-list" aria-label="Possible uses">
            {doubtful.map(({ use, group }, at) => (
              <li key={at}>
                <label className="list-row checkbox">
                  <input
                    type="checkbox"
                    checked={groups.includes(group)}
                    onChange={({ target }) =>
                      setGroups(
                        target.checked ? [...groups, group] : groups.filter((other) => other !== group),
                      )
                    }
                  />
                  <UseText use={use} />
                </label>
              </li>
            ))}
          </ul>
        </>
      )}
    </Dialog>
  );
}

/** Asks for the name that the cart is to know the asset by. */
export async function showRename(asset: ProjectAsset): Promise<void> {
  const index = await readIndex();
  const uses = assetUses(index, asset);
  await showDialog((close) => <RenameDialog asset={asset} index={index} uses={uses} close={() => close()} />);
}
