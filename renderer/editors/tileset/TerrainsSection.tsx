import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { placeOfId } from "../../../engine/console/assets/sheet-tiles";
import { isTerrainName } from "../../../engine/formats/tileset/documents";
import { Button, IconButton } from "../../base/ui/Button";
import { Select } from "../../base/ui/Field";
import { askText } from "../../base/ui/questions";
import { Section } from "../../parts/sidebar/Section";
import { layoutsFor, type TerrainLayout, terrainTiles } from "./terrain-layouts";
import { chosenSettings, editTileset, type TilesetSession, tilesetViews } from "./tileset-session";

export function TerrainsSection({ session }: { session: TilesetSession }): ReactNode {
  const { path, tileset, chosen } = session;
  const [wanted, setWanted] = useState<TerrainLayout>();

  const places = chosen
    .flatMap((id) => {
      const place = placeOfId(tileset, id);
      return place ? { id, ...place } : [];
    })
    .sort((one, other) => one.row - other.row || one.column - other.column);
  const count = (axis: "column" | "row"): number => new Set(places.map((place) => place[axis])).size;
  const layouts = layoutsFor(places.length, { width: count("column"), height: count("row") });
  const layout = layouts.find((each) => each === wanted) ?? layouts.at(0);

  async function make(): Promise<void> {
    const name = (
      await askText({
        title: "New terrain",
        label: "Its name. One that is taken gets these tiles in place of its own",
        confirm: "Make",
        complain: (word) =>
          isTerrainName(word) ? undefined : "A terrain's name is one word, such as grass.",
      })
    )?.normalize();
    if (!name || !layout) return;

    const flags = chosenSettings(session)
      .map((tile) => tile.flags ?? [])
      .reduce((shared, own) => shared.filter((flag) => own.includes(flag)));
    const at = tileset.terrains.findIndex((each) => each.name === name);
    const tiles = terrainTiles(
      layout,
      places.map(({ id }) => id),
    );
    const made = {
      ...(flags.length > 0 && { flags }),
      ...tileset.terrains[at],
      name,
      terrain: layout.terrain,
      tiles,
    };
    const terrains = at < 0 ? [...tileset.terrains, made] : tileset.terrains.with(at, made);
    editTileset(session, "Make terrain", { ...tileset, terrains }, [name]);
  }

  function remove(name: string): void {
    const terrains = tileset.terrains.filter((each) => each.name !== name);
    editTileset(session, "Delete terrain", { ...tileset, terrains });
  }

  return (
    <Section title="Terrains">
      {tileset.terrains.map(({ name }) => (
        <div key={name} className="tileset-row">
          <Button
            className="spacer"
            look={chosen[0] === name ? undefined : "quiet"}
            aria-pressed={chosen[0] === name}
            onClick={() => tilesetViews.set(path, { chosen: [name] })}
          >
            {name}
          </Button>
          <IconButton small icon={Trash2} label={`Delete ${name}`} onClick={() => remove(name)} />
        </div>
      ))}
      {layout ? (
        <>
          <Select
            aria-label="Layout"
            title={layout.title}
            value={layout}
            options={layouts.map((value) => ({ value, label: value.title }))}
            onChange={setWanted}
          />
          <Button onClick={make}>Make a terrain…</Button>
        </>
      ) : (
        <p className="soft">To make one, choose a block of 3 × 3, 4 × 4 or 5 × 3, or any 16 or 47 tiles.</p>
      )}
    </Section>
  );
}
