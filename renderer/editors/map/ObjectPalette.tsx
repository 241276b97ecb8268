import { Plus, Settings2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { IconButton } from "../../base/ui/Button";
import { askText } from "../../base/ui/questions";
import { GridPicture } from "../../parts/pictures/Picture";
import { Section } from "../../parts/sidebar/Section";
import type { MapSession } from "./map-session";
import { complainOfTypeName, ObjectTypeForm } from "./ObjectTypeForm";
import { faceOf, typeNames } from "./object-catalog";
import { typeColor } from "./object-painter";
import { selectObjects, typeInHand, useObjectTool } from "./object-selection";
import { declareType } from "./object-type-edits";

function TypeFace({ type }: { type: string }): ReactNode {
  const face = faceOf(type);
  if (face) return <GridPicture grid={face} fit={28} />;
  return (
    <span className="object-letters" style={{ background: typeColor(type) }}>
      {[...type].slice(0, 2).join("")}
    </span>
  );
}

/** The types to place, and the form of the one in hand. */
export function ObjectPalette({ session }: { session: MapSession }): ReactNode {
  const [isEditing, setIsEditing] = useState(false);
  const inHand = typeInHand(session);

  function take(type: string): void {
    useObjectTool.setState({ type });
    selectObjects(session.path, []);
  }

  async function add(): Promise<void> {
    const question = { title: "New object type", label: "Name", initial: "", confirm: "Add" };
    const type = (await askText({ ...question, complain: complainOfTypeName }))?.trim();
    if (!type) return;

    await declareType(session.path, type, []);
    take(type);
    setIsEditing(true);
  }

  return (
    <Section
      title="Object types"
      actions={
        <>
          <IconButton
            small
            icon={Settings2}
            label={`Edit the type ${inHand}`}
            pressed={isEditing}
            onClick={() => setIsEditing(!isEditing)}
          />
          <IconButton small icon={Plus} label="New object type" onClick={add} />
        </>
      }
    >
      <div className="object-palette">
        {[...new Set([...typeNames(), inHand])].map((type) => (
          <button
            key={type}
            type="button"
            title={type}
            aria-label={`Place ${type}`}
            aria-pressed={type === inHand}
            onClick={() => take(type)}
          >
            <TypeFace type={type} />
          </button>
        ))}
      </div>
      {isEditing && <ObjectTypeForm key={inHand} path={session.path} name={inHand} />}
    </Section>
  );
}
