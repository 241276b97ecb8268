// An area takes the keyboard as soon as it is asked to, and hands it on to its content once that has loaded. So
// content that loads late finds the focus still waiting for it, or else leaves it where the user has put it since.
import { type RefObject, useEffect, useEffectEvent } from "react";
import { areaAround, hasDroppedFocus } from "./areas";

/** Makes `element` the place where the keyboard goes when its area is given it. `take` is for more than `focus()`. */
export function useKeyboardHome(element: RefObject<HTMLElement | null>, take?: () => void): void {
  const takeKeyboard = useEffectEvent(take ?? (() => element.current?.focus({ preventScroll: true })));

  useEffect(() => {
    const area = areaAround(element.current);
    if (!area) return;
    if (document.activeElement === area || hasDroppedFocus(area)) takeKeyboard();

    const listening = new AbortController();
    area.addEventListener("focus", () => takeKeyboard(), listening);
    return () => listening.abort();
  }, [element]);
}
