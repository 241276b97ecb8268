import { Vec } from "../math/vec";
import type { Button, Buttons } from "./input";

/** It has a file to itself so that an export that never asks for it carries no `Vec`. */
export function directionOf({ pressed }: Buttons<Button>): Vec {
  return new Vec(+pressed("right") - +pressed("left"), +pressed("down") - +pressed("up"));
}
