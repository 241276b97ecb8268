import { Plus, Trash2, X } from "lucide-react";
import { type ReactNode, useId } from "react";
import type { MapObject } from "../../../engine/base/game-data";
import { Button, IconButton } from "../../base/ui/Button";
import { DraftInput } from "../../base/ui/DraftInput";
import { Field } from "../../base/ui/Field";
import { useGame } from "../../model/game/game";
import { freeName } from "../../model/project/names";
import { useProject } from "../../model/project/store";
import { centreView } from "../../parts/canvas/views";
import { Section } from "../../parts/sidebar/Section";
import { type MapSession, mapViews } from "./map-session";
import { typeColor } from "./object-painter";
import { nameComplaint, readValue, renamedProperty, showValue, withoutProperty } from "./object-properties";
import { changeObject, removeObject } from "./object-tool";

const MOST_LISTED = 300;
const MEASURES = { x: "X", y: "Y", width: "Width", height: "Height" } as const;

interface FormProps {
  object: MapObject;
  change(change: Partial<MapObject>): void;
}

function PropertyRows({ object: { properties }, change }: FormProps): ReactNode {
  const isFree = (name: string): boolean => name !== "" && !Object.hasOwn(properties, name);
  return (
    <>
      {/* A row is keyed by its place, since one that was made anew for a new name would lose the focus. */}
      {Object.entries(properties).map(([key, value], index) => (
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

/** An object that is still one tile large takes the size of the sprite that its new type names. */
function spriteSize(type: string, { width, height }: MapObject): Partial<MapObject> {
  const { assets, settings } = useGame.getState();
  const sprite = assets.find((entry) => entry.kind === "sprite" && entry.name === type);
  const isOneTile = width === settings.tileSize && height === settings.tileSize;
  return sprite?.kind === "sprite" && isOneTile
    ? { width: sprite.data.width, height: sprite.data.height }
    : {};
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
            onCommit={(type) => change({ type: type.trim(), ...spriteSize(type.trim(), object) })}
          />
        </Field>
        <Field label="Name">
          <DraftInput value={object.name} onCommit={(name) => change({ name: name.trim() })} />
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
      <PropertyRows object={object} change={change} />
    </>
  );
}

function ObjectList({
  session: { path, map, object: chosen, tileSize },
}: {
  session: MapSession;
}): ReactNode {
  function choose(index: number): void {
    const { x, y } = map.objects[index];
    mapViews.set(path, { object: index });
    centreView(path, { x: x / tileSize, y: y / tileSize });
  }

  return (
    <div className="object-list">
      {map.objects.slice(0, MOST_LISTED).map(({ type, name, x, y }, index) => (
        <button
          key={index}
          type="button"
          className="list-row"
          aria-current={index === chosen}
          onClick={() => choose(index)}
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

/** The chosen object's type, place and properties, and the list of all. */
export function ObjectSection({ session }: { session: MapSession }): ReactNode {
  const { map, object: index } = session;
  const assets = useProject((project) => project.assets);
  const sprites = assets.filter(({ kind }) => kind === "sprite").map(({ name }) => name);
  const types = [...new Set([...map.objects.map(({ type }) => type), ...sprites])];

  return (
    <Section
      title="Objects"
      actions={
        index !== undefined && (
          <IconButton
            small
            icon={Trash2}
            label="Delete the object"
            keys="Delete"
            onClick={() => removeObject(session, index)}
          />
        )
      }
    >
      {index === undefined ? (
        <p className="soft">
          Click the map to place a spawn point, a pickup or anything else that your cart looks for.
        </p>
      ) : (
        <ObjectForm
          key={index}
          object={map.objects[index]}
          types={types}
          change={(change) => changeObject(session, index, "Edit object", change)}
        />
      )}
      <ObjectList session={session} />
    </Section>
  );
}
