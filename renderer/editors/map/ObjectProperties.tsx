import { Crosshair, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import type { MapObject } from "../../../engine/base/game-data";
import { type PropertyKind, valueOn } from "../../../engine/base/object-types";
import { IconButton } from "../../base/ui/Button";
import type { MapSession } from "./map-session";
import { ObjectValue } from "./ObjectValue";
import { declaredTypes } from "./object-catalog";
import { withProperty } from "./object-edits";
import { withoutProperty } from "./object-properties";
import { editObjects, pickedProperty, selectionOf, useObjectTool } from "./object-selection";

const PICKS: Partial<Record<PropertyKind, { verb: string; hint: string }>> = {
  point: { verb: "Place", hint: "Click the map to place the point." },
  path: { verb: "Draw", hint: "Click the map to add points, and press Escape to stop." },
  object: { verb: "Pick", hint: "Click the object to link to." },
};

/** The declared properties of the selected objects, which are all of one type. */
export function ObjectProperties({ session, index }: { session: MapSession; index: number }): ReactNode {
  const { path, map } = session;
  const object = map.objects[index];
  const selection = new Set(selectionOf(session));
  const targets = map.objects.flatMap(({ name }, at) => (name && at !== index ? name : []));
  const picked = pickedProperty(session);

  function change(edit: (object: MapObject) => MapObject): void {
    editObjects(
      session,
      "Edit object",
      map.objects.map((each, at) => (selection.has(at) ? edit(each) : each)),
    );
  }

  return Array.from(declaredTypes().get(object.type)?.properties ?? [], ([name, type]) => {
    const pick = selection.size === 1 ? PICKS[type.kind] : undefined;
    const picking = picked === name ? undefined : { path, index, property: name };
    return (
      <div key={name} className="typed-property">
        <span className="field-label ellipsis">{name}</span>
        {pick && (
          <IconButton
            small
            icon={Crosshair}
            label={`${pick.verb} ${name} on the map`}
            pressed={picked === name}
            onClick={() => useObjectTool.setState({ picking })}
          />
        )}
        <ObjectValue
          label={`Value of ${name}`}
          type={type}
          value={valueOn(object, name, type)}
          targets={targets}
          onChange={(value) => change((each) => withProperty(each, name, value))}
        />
        <IconButton
          small
          icon={RotateCcw}
          label={`Use the default for ${name}`}
          disabled={![...selection].some((at) => Object.hasOwn(map.objects[at].properties, name))}
          onClick={() => change((each) => ({ ...each, properties: withoutProperty(each.properties, name) }))}
        />
        {pick && picked === name && <p className="soft">{pick.hint}</p>}
      </div>
    );
  });
}
