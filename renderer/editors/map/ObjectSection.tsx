import "./object-editor.css";
import { Plus, Trash2, X } from "lucide-react";
import { type ReactNode, useId } from "react";
import { useShallow } from "zustand/react/shallow";
import type { MapObject } from "../../../engine/base/game-data";
import { Button, IconButton } from "../../base/ui/Button";
import { DraftInput } from "../../base/ui/DraftInput";
import { Field } from "../../base/ui/Field";
import { useGame } from "../../model/game/game";
import { freeName } from "../../model/project/names";
import { centreView } from "../../parts/canvas/views";
import { Section } from "../../parts/sidebar/Section";
import type { MapSession } from "./map-session";
import { ObjectPalette } from "./ObjectPalette";
import { ObjectProperties } from "./ObjectProperties";
import { declaredTypes, sizeOf, spriteNames, typeNames } from "./object-catalog";
import { removeObjects } from "./object-commands";
import { renamed } from "./object-edits";
import { typeColor } from "./object-painter";
import { nameComplaint, readValue, renamedProperty, showValue, withoutProperty } from "./object-properties";
import { editObjects, selectionOf, selectObjects, typeInHand, useObjectTool } from "./object-selection";

const MOST_LISTED = 300;
const MEASURES = { x: "X", y: "Y", width: "Width", height: "Height" } as const;

interface FormProps {
  object: MapObject;
  change(change: Partial<MapObject>): void;
}

/** The properties that the object's type does not declare. */
function PropertyRows({ object: { type, properties }, change }: FormProps): ReactNode {
  const declared = declaredTypes().get(type)?.properties;
  const loose = Object.entries(properties).filter(([key]) => !declared?.has(key));
  const isFree = (name: string): boolean =>
    name !== "" && !Object.hasOwn(properties, name) && !declared?.has(name);
  return (
    <>
      {/* A row is keyed by its place, since one that was made anew for a new name would lose the focus. */}
      {loose.map(([key, value], index) => (
        <div key={index} className="property">
          <DraftInput
            aria-label="Property name"
            value={key}
            complain={(name) => nameComplaint(properties, key, name.trim())}
            onCommit={(name) => change({ properties: renamedProperty(properties, key, name.trim()) })}
          />
          <DraftInput
            aria-label={`Value of ${key}`}
            value={showValue(value)}
            onCommit={(text) => change({ properties: { ...properties, [key]: readValue(text) } })}
          />
          <IconButton
            small
            icon={X}
            label={`Remove ${key}`}
            onClick={() => change({ properties: withoutProperty(properties, key) })}
          />
        </div>
      ))}
      <Button
        icon={Plus}
        onClick={() => change({ properties: { ...properties, [freeName("value", isFree)]: 1 } })}
      >
        Add a property
      </Button>
    </>
  );
}

/** An object that still has the size of its type takes that of its new one. */
function retyped(object: MapObject, type: string): Partial<MapObject> {
  const { width, height } = sizeOf(object.type);
  return object.width === width && object.height === height ? { type, ...sizeOf(type) } : { type };
}

function measureComplaint(measure: keyof typeof MEASURES, text: string): string | undefined {
  if (typeof readValue(text) !== "number") return "Type a number of pixels.";
  return measure === "x" || measure === "y" || Number(text) >= 0
    ? undefined
    : "A size cannot be less than 0.";
}

function ObjectForm({ object, change, types }: FormProps & { types: string[] }): ReactNode {
  const list = useId();
  return (
    <>
      <div className="object-fields">
        <Field label="Type">
          <DraftInput
            list={list}
            value={object.type}
            mustBeFinished
            complain={(type) => (type.trim() ? undefined : "Your cart finds objects by their type.")}
            onCommit={(type) => change(retyped(object, type.trim()))}
          />
        </Field>
        <Field label="Name">
          <DraftInput mustBeFinished value={object.name} onCommit={(name) => change({ name: name.trim() })} />
        </Field>
        {(Object.keys(MEASURES) as (keyof typeof MEASURES)[]).map((measure) => (
          <Field key={measure} label={MEASURES[measure]}>
            <DraftInput
              inputMode="numeric"
              value={String(object[measure])}
              complain={(text) => measureComplaint(measure, text)}
              onCommit={(text) => change({ [measure]: Number(text) })}
            />
          </Field>
        ))}
      </div>
      <datalist id={list}>
        {types.map((type) => (
          <option key={type} value={type} />
        ))}
      </datalist>
    </>
  );
}

function ObjectList({ session }: { session: MapSession }): ReactNode {
  const { path, map, tileSize } = session;
  const selection = selectionOf(session);

  function choose(index: number, adds: boolean): void {
    const { x, y } = map.objects[index];
    const others = selection.filter((each) => each !== index);
    if (adds) selectObjects(path, selection.includes(index) ? others : [...others, index]);
    else selectObjects(path, [index]);
    centreView(path, { x: x / tileSize, y: y / tileSize });
  }

  return (
    <div className="object-list">
      {map.objects.slice(0, MOST_LISTED).map(({ type, name, x, y }, index) => (
        <button
          key={index}
          type="button"
          className="list-row"
          aria-current={selection.includes(index)}
          onClick={({ shiftKey }) => choose(index, shiftKey)}
        >
          <span className="object-dot" style={{ background: typeColor(type) }} />
          <span className="ellipsis spacer">{name ? `${type}: ${name}` : type}</span>
          <span className="soft">
            {x}, {y}
          </span>
        </button>
      ))}
    </div>
  );
}

function SelectedObjects({ session, index }: { session: MapSession; index: number }): ReactNode {
  const { objects } = session.map;
  const object = objects[index];
  const selection = selectionOf(session);

  function change({ name = object.name, ...rest }: Partial<MapObject>): void {
    const changed = objects.with(index, { ...object, ...rest });
    editObjects(session, "Edit object", renamed(changed, index, name, declaredTypes()));
  }

  if (selection.length > 1) {
    const areAlike = selection.every((each) => objects[each].type === object.type);
    return (
      <>
        <p className="soft">{selection.length} objects are selected.</p>
        {areAlike && <ObjectProperties session={session} index={index} />}
      </>
    );
  }

  return (
    <>
      <ObjectForm object={object} types={[...new Set([...typeNames(), ...spriteNames()])]} change={change} />
      <ObjectProperties session={session} index={index} />
      <PropertyRows object={object} change={change} />
    </>
  );
}

/** The palette of types, the selected objects' places and properties, and the list of all. */
export function ObjectSection({ session }: { session: MapSession }): ReactNode {
  const { object: index } = session;
  const selection = selectionOf(session);
  useGame(useShallow(({ assets }) => assets.filter(({ kind }) => kind === "data" || kind === "sprite")));
  useObjectTool();

  return (
    <>
      <ObjectPalette session={session} />
      <Section
        title="Objects"
        actions={
          index !== undefined && (
            <IconButton
              small
              icon={Trash2}
              label={selection.length > 1 ? "Delete the objects" : "Delete the object"}
              keys="Delete"
              onClick={() => removeObjects(session, selection)}
            />
          )
        }
      >
        {index === undefined ? (
          <p className="soft">Click the map to place: {typeInHand(session)}.</p>
        ) : (
          <SelectedObjects key={index} session={session} index={index} />
        )}
        <ObjectList session={session} />
      </Section>
    </>
  );
}
