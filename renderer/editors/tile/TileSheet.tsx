import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { focusByArrows } from "../../base/ui/arrow-focus";
import { IconButton } from "../../base/ui/Button";
import { reportFailure } from "../../base/ui/toasts";
import { useProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";
import { newAsset } from "../../parts/assets/NewAssetDialog";
import { GridPicture } from "../../parts/pictures/Picture";
import { faceOf, useSingleTiles } from "../../parts/pictures/tile-set";
import { Section } from "../../parts/sidebar/Section";

/** Every tile of the game with its symbol. A click opens one. */
export function TileSheet({ path: open }: { path: string }): ReactNode {
  const tiles = useSingleTiles();
  const assets = useProject((project) => project.assets);
  const add = (): unknown => newAsset({ kind: "tile" }).catch(reportFailure);

  return (
    <Section title="All tiles" actions={<IconButton small icon={Plus} label="New tile…" onClick={add} />}>
      <div role="toolbar" aria-label="Tiles" className="thumbs" onKeyDown={focusByArrows}>
        {assets.map(({ kind, name, path }) => {
          const tile = kind === "tile" && tiles.get(name);
          return (
            tile && (
              <button
                key={name}
                type="button"
                className="thumb checkered"
                title={nameOf(path)}
                aria-label={`Tile ${name}`}
                aria-pressed={path === open}
                onClick={() => openFile(path)}
              >
                <GridPicture grid={faceOf(tile)} fit={32} />
                <span className="thumb-tag">{name}</span>
              </button>
            )
          );
        })}
      </div>
    </Section>
  );
}
