import { ArrowDown, ArrowUp, Copy, Eye, EyeOff, Merge, Pencil, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { CommandButton, menuAction } from "../../base/commands/CommandButton";
import { type Command, perform, useCommands } from "../../base/commands/registry";
import { IconButton } from "../../base/ui/Button";
import { ContextMenu } from "../../base/ui/Menu";
import { askText } from "../../base/ui/questions";
import { dragToReorder, reordered } from "../../base/ui/reorder";
import { freeName } from "../../model/project/names";
import { Section } from "../sidebar/Section";

export interface Layer {
  readonly name: string;
  readonly visible: boolean;
}

/** A layer to be, and the present layers, bottom first, whose cells it is made of. With none it is blank. */
export interface LayerPlan extends Layer {
  readonly from: readonly number[];
}

interface LayerListProps {
  /** Bottom first. */
  layers: readonly Layer[];
  current: number;
  /** How many there may be, if that is limited. */
  most?: number;
  /** It is true unless given. */
  canMerge?: boolean;
  onSelect(index: number): void;
  /** Every change is a new list of layers, and which of them is then current. */
  onChange(label: string, plans: LayerPlan[], current: number): void;
  /** Controls of the editor's own, at the end of a layer's row. */
  afterName?(index: number): ReactNode;
  /** They stand below the list. */
  children?: ReactNode;
}

function plansOf(layers: readonly Layer[]): LayerPlan[] {
  return layers.map(({ name, visible }, index) => ({ name, visible, from: [index] }));
}

export function layerCommands(props: LayerListProps): Command[] {
  const { layers, current, most = Infinity, canMerge = true, onChange } = props;
  const plans = plansOf(layers);
  const plan = plans[current];
  const isFree = (name: string): boolean => layers.every((layer) => layer.name !== name);
  const insert = (label: string, added: LayerPlan): void =>
    onChange(label, plans.toSpliced(current + 1, 0, added), current + 1);
  const move = (to: number): void => onChange("Move layer", reordered(plans, current, to), to);

  async function rename(): Promise<void> {
    const complain = (name: string) =>
      name === plan.name || isFree(name) ? undefined : "Another layer has that name.";
    const name = await askText({
      title: "Rename layer",
      label: "Name",
      initial: plan.name,
      confirm: "Rename",
      complain,
    });
    if (name) onChange("Rename layer", plans.with(current, { ...plan, name }), current);
  }

  function mergeDown(): void {
    // One layer cannot be half hidden, so merging these would change the picture.
    const pair = [plans[current - 1], plan];
    const hidden = pair.filter(({ visible }) => !visible);
    if (hidden.length === 1) throw new Error(`${hidden[0].name} is hidden. Show it to merge the two layers.`);

    const merged = { ...plans[current - 1], from: [current - 1, current] };
    onChange("Merge layers", plans.toSpliced(current - 1, 2, merged), current - 1);
  }

  const commands: Command[] = [
    {
      id: "layer.add",
      title: "Add a layer",
      icon: Plus,
      keys: ["Shift+N"],
      enabled: () => layers.length < most,
      run: () =>
        insert("Add layer", {
          name: freeName(`Layer ${layers.length + 1}`, isFree),
          visible: true,
          from: [],
        }),
    },
    {
      id: "layer.up",
      title: "Move the layer up",
      icon: ArrowUp,
      enabled: () => current < layers.length - 1,
      run: () => move(current + 1),
    },
    {
      id: "layer.down",
      title: "Move the layer down",
      icon: ArrowDown,
      enabled: () => current > 0,
      run: () => move(current - 1),
    },
    {
      id: "layer.delete",
      title: "Delete the layer",
      icon: Trash2,
      enabled: () => layers.length > 1,
      run: () => onChange("Delete layer", plans.toSpliced(current, 1), Math.max(0, current - 1)),
    },
    { id: "layer.rename", title: "Rename the layer…", icon: Pencil, run: rename },
    {
      id: "layer.duplicate",
      title: "Duplicate the layer",
      icon: Copy,
      enabled: () => layers.length < most,
      run: () => insert("Duplicate layer", { ...plan, name: freeName(plan.name, isFree) }),
    },
    {
      id: "layer.merge",
      title: "Merge the layer down",
      icon: Merge,
      enabled: () => current > 0,
      run: mergeDown,
    },
  ];
  return commands.filter(({ run }) => canMerge || run !== mergeDown);
}

/** The layers of a sprite or a map, top first. */
export function LayerList(props: LayerListProps): ReactNode {
  const { layers, current, onSelect, onChange } = props;
  const commands = layerCommands(props);
  useCommands(commands);

  const plans = plansOf(layers);
  const toggle = (index: number): void => {
    const { visible } = plans[index];
    onChange(
      visible ? "Hide layer" : "Show layer",
      plans.with(index, { ...plans[index], visible: !visible }),
      current,
    );
  };

  return (
    <Section
      title="Layers"
      actions={commands
        .slice(0, 4)
        .map((command) => <CommandButton key={command.id} small command={command} />)}
    >
      <ContextMenu entries={() => commands.map(menuAction)}>
        <ul className="layers">
          {layers
            .map(({ name, visible }, index) => (
              <li
                key={name}
                className="list-row"
                aria-current={index === current}
                {...dragToReorder("layer", index, (from, to) =>
                  onChange("Move layer", reordered(plans, from, to), to),
                )}
              >
                <IconButton
                  small
                  icon={visible ? Eye : EyeOff}
                  label={`${visible ? "Hide" : "Show"} ${name}`}
                  side="left"
                  onClick={() => toggle(index)}
                />
                <button
                  type="button"
                  className={`ellipsis spacer ${visible ? "" : "soft"}`}
                  onClick={() => onSelect(index)}
                  onContextMenu={() => onSelect(index)}
                  onDoubleClick={() => perform(commands[4])}
                >
                  {name}
                </button>
                {props.afterName?.(index)}
              </li>
            ))
            .reverse()}
        </ul>
      </ContextMenu>
      {props.children}
    </Section>
  );
}
