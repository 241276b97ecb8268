import { create } from "zustand";
import type { Button } from "../canvas/gesture";

/** The palette index on each mouse button, the same in every sprite and tile. */
export const useInks = create<Record<Button, number>>(() => ({ left: 7, right: 0 }));
