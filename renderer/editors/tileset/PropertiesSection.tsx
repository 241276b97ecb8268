import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import type { PropertyValue } from "../../../engine/base/game-data";
import { IconButton } from "../../base/ui/Button";
import { DraftInput } from "../../base/ui/DraftInput";
import { askText } from "../../base/ui/questions";
import { Section } from "../../parts/sidebar/Section";
import { chosenSettings, editChosen, type TilesetSession } from "./tileset-session";

function valueOfText(text: string): PropertyValue {
  if (text === "true" || text === "false") return text === "true";
  return String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** Every property of any chosen tile. One that they disagree on shows no value until it is given one. */
export function PropertiesSection({ session }: { session: TilesetSession }): ReactNode {
  const all = chosenSettings(session).map(({ properties = {} }) => new Map(Object.entries(properties)));
  const names = [...new Set(all.flatMap((properties) => [...properties.keys()]))];

  const set = (name: string, value: PropertyValue): void =>
    editChosen(session, "Set property", ({ properties }) => ({
      properties: { ...properties, [name]: value },
    }));
  const remove = (name: string): void =>
    editChosen(session, "Remove property", ({ properties = {} }) => ({
      properties: Object.fromEntries(Object.entries(properties).filter(([other]) => other !== name)),
    }));

  async function add(): Promise<void> {
    const complain = (name: string) =>
      names.includes(name) ? "There is one of that name already." : undefined;
    const name = await askText({
      title: "New property",
      label: "Its name in code",
      confirm: "Add",
      complain,
    });
    if (name) set(name, 0);
  }

  return (
    <Section
      title="Properties"
      actions={<IconButton small icon={Plus} label="Add a property…" onClick={add} />}
    >
      {names.map((name) => {
        const values = new Set(all.map((properties) => properties.get(name)));
        return (
          <div key={name} className="tileset-row">
            <span className="tileset-row-name">{name}</span>
            <DraftInput
              aria-label={name}
              placeholder={values.size > 1 ? "Mixed" : undefined}
              value={values.size > 1 ? "" : String([...values][0])}
              onCommit={(text) => set(name, valueOfText(text))}
            />
            <IconButton small icon={X} label={`Remove ${name}`} onClick={() => remove(name)} />
          </div>
        );
      })}
    </Section>
  );
}
