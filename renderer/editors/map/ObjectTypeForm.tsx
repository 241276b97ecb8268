import { Pencil, Plus, Trash2, X } from "lucide-react";
import type { ReactNode } from "react";
import {
  blankValue,
  PROPERTY_KINDS,
  type PropertyKind,
  type PropertyType,
} from "../../../engine/base/object-types";
import { Button, IconButton } from "../../base/ui/Button";
import { DraftInput } from "../../base/ui/DraftInput";
import { Field, Select } from "../../base/ui/Field";
import { askText } from "../../base/ui/questions";
import { reportFailure } from "../../base/ui/toasts";
import { useGame } from "../../model/game/game";
import { freeName } from "../../model/project/names";
import { useProject } from "../../model/project/store";
import { showRename } from "../../parts/references/RenameDialog";
import { ObjectValue } from "./ObjectValue";
import { declaredTypes, sizeOf, spriteNames, typeNames } from "./object-catalog";
import { nameComplaint } from "./object-properties";
import { useObjectTool } from "./object-selection";
import {
  declareType,
  removeProperty,
  removeType,
  renameProperty,
  renameType,
  setProperty,
  setTypeField,
} from "./object-type-edits";

const KINDS = PROPERTY_KINDS.map((value) => ({ value, label: value }));
const SIDES = [["width", "Usual width"] as const, ["height", "Usual height"] as const];

export function complainOfTypeName(name: string): string | undefined {
  if (name.trim() === "") return "A type needs a name.";
  return typeNames().includes(name.trim()) ? "Another type has that name." : undefined;
}

/** A cart finds such a type's sprite by the name that they share, so the two are renamed together. */
async function askRename(from: string): Promise<void> {
  const sprite = useProject.getState().assets.find(({ kind, name }) => kind === "sprite" && name === from);
  if (sprite) return showRename(sprite);

  const question = { title: `Rename the type ${from}`, label: "Name", initial: from, confirm: "Rename" };
  const to = (await askText({ ...question, complain: complainOfTypeName }))?.trim();
  if (!to) return;

  await renameType(from, to);
  useObjectTool.setState({ type: to });
}

function readChoices(text: string): string[] {
  return [...new Set(text.split(",").map((choice) => choice.trim()))].filter(Boolean);
}

function ofKind(kind: PropertyKind): PropertyType {
  const choices = kind === "choice" ? ["one", "two"] : [];
  return { kind, choices, usual: blankValue(kind, choices) };
}

interface PropertyFormProps {
  path: string;
  type: string;
  name: string;
  property: PropertyType;
}

function PropertyForm({ path, type, name, property }: PropertyFormProps): ReactNode {
  const set = (next: PropertyType): Promise<void> => setProperty(path, type, name, next).catch(reportFailure);
  const taken = Object.fromEntries(
    [...(declaredTypes().get(type)?.properties.keys() ?? [])].map((key) => [key, 0]),
  );

  function setChoices(choices: string[]): void {
    set({
      ...property,
      choices,
      usual: choices.includes(String(property.usual)) ? property.usual : choices[0],
    });
  }

  return (
    <div className="declared-property">
      <div className="property">
        <DraftInput
          aria-label={`Name of ${name}`}
          value={name}
          mustBeFinished
          complain={(to) => nameComplaint(taken, name, to.trim())}
          onCommit={(to) => renameProperty(path, type, name, to.trim()).catch(reportFailure)}
        />
        <Select
          aria-label={`Kind of ${name}`}
          value={property.kind}
          options={KINDS}
          onChange={(kind) => set(ofKind(kind))}
        />
        <IconButton
          small
          icon={X}
          label={`Remove ${name} from the type`}
          onClick={() => removeProperty(path, type, name).catch(reportFailure)}
        />
      </div>
      {property.kind === "choice" && (
        <DraftInput
          aria-label={`Choices of ${name}`}
          value={property.choices.join(", ")}
          mustBeFinished
          complain={(text) =>
            readChoices(text).length > 0 ? undefined : "Type the choices, with commas between them."
          }
          onCommit={(text) => setChoices(readChoices(text))}
        />
      )}
      {property.kind !== "object" && (
        <div className="typed-property">
          <span className="field-label">Default</span>
          <ObjectValue
            label={`Default of ${name}`}
            type={property}
            value={property.usual}
            onChange={(usual) => set({ ...property, usual })}
          />
        </div>
      )}
    </div>
  );
}

/** A type's picture, size and properties. `path` is the open map's. */
export function ObjectTypeForm({ path, name }: { path: string; name: string }): ReactNode {
  const type = declaredTypes().get(name);
  if (!type) {
    const placed = useGame
      .getState()
      .assets.flatMap((entry) => (entry.kind === "map" ? entry.data.objects : []));
    const own = placed.filter((object) => object.type === name);
    return (
      <>
        <p className="soft">Declare {name} to give it a picture, a size and checked properties.</p>
        <Button icon={Plus} onClick={() => declareType(path, name, own).catch(reportFailure)}>
          Declare this type
        </Button>
      </>
    );
  }

  const sprites = [
    { value: "", label: "By its name" },
    ...spriteNames().map((value) => ({ value, label: value })),
  ];
  const newName = freeName("value", (each) => !type.properties.has(each));
  return (
    <>
      <div className="object-type-name">
        <strong className="ellipsis spacer">{name}</strong>
        <IconButton
          small
          icon={Pencil}
          label="Rename the type"
          onClick={() => askRename(name).catch(reportFailure)}
        />
        <IconButton
          small
          icon={Trash2}
          label="Remove the type"
          onClick={() => removeType(path, name).catch(reportFailure)}
        />
      </div>
      <div className="typed-property">
        <span className="field-label">Sprite</span>
        <Select
          aria-label="Sprite of the type"
          value={type.sprite ?? ""}
          options={sprites}
          onChange={(sprite) => setTypeField(path, name, "sprite", sprite || undefined).catch(reportFailure)}
        />
      </div>
      <div className="object-fields">
        {SIDES.map(([side, label]) => (
          <Field key={side} label={label}>
            <DraftInput
              inputMode="numeric"
              value={String(sizeOf(name)[side])}
              complain={(text) => (/^\d{1,6}$/.test(text.trim()) ? undefined : "Type a number of pixels.")}
              onCommit={(text) => setTypeField(path, name, side, Number(text)).catch(reportFailure)}
            />
          </Field>
        ))}
      </div>
      {/* A row is keyed by its place, since one that was made anew for a new name would lose the focus. */}
      {Array.from(type.properties, ([key, property], index) => (
        <PropertyForm key={index} path={path} type={name} name={key} property={property} />
      ))}
      <Button
        icon={Plus}
        onClick={() => setProperty(path, name, newName, ofKind("number")).catch(reportFailure)}
      >
        Add to the type
      </Button>
    </>
  );
}
