// The values of sliders, switches and choices.
import { clamp } from "../../geometry/numbers";
import type { MenuItem } from "./menu-items";

type Item<Type> = Extract<MenuItem, { type: Type }>;

/** Each value with its label. */
export function choicesOf({ choices }: Item<"choice">): [value: string, label: string][] {
  return Array.isArray(choices) ? choices.map((value) => [value, value]) : Object.entries(choices);
}

/** How far along a slider stands, from 0 to 1. */
export function partOf({ value, min = 0, max = 1 }: Item<"slider">): number {
  return clamp((value - min) / (max - min) || 0, 0, 1);
}

/** Gives whether it changed. The item takes the value too, so a list that is made only once shows it. */
function setValue<Value>(item: { value: Value; onChange?(value: Value): void }, value: Value): boolean {
  if (value === item.value) return false;

  item.value = value;
  item.onChange?.(value);
  return true;
}

function stepOf({ min = 0, max = 1, step }: Item<"slider">): number {
  return step && step > 0 ? step : (max - min) / 10;
}

function slideTo(item: Item<"slider">, wanted: number): boolean {
  const { min = 0, max = 1 } = item;
  const step = stepOf(item);
  const stepped = wanted >= max ? max : min + (Math.round((wanted - min) / step) || 0) * step;
  // Three tenths are 0.3, not 0.30000000000000004.
  return setValue(item, clamp(Number(stepped.toPrecision(12)), min, max));
}

export function slideToPart(item: Item<"slider">, part: number): boolean {
  const { min = 0, max = 1 } = item;
  return slideTo(item, min + part * (max - min));
}

/** Moves a value a step to the left (-1) or the right (1), and gives whether it changed. */
export function stepValue(item: MenuItem, direction: number): boolean {
  if (item.type === "slider") return slideTo(item, item.value + direction * stepOf(item));
  if (item.type === "switch") return setValue(item, !item.value);
  if (item.type !== "choice") return false;

  const values = choicesOf(item).map(([value]) => value);
  const next = values.at((values.indexOf(item.value) + direction) % values.length);
  return next !== undefined && setValue(item, next);
}

export function hasValue({ type }: MenuItem): boolean {
  return type === "slider" || type === "switch" || type === "choice";
}

/** Whether an item is waiting for a press to bind. */
export function isRebinding(item: MenuItem): boolean {
  return item.type === "rebind" && item.actions.rebinding === item.action;
}
