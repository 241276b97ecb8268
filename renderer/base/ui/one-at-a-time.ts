import { type MouseEvent, useRef } from "react";

/**
 * Guards a click's handler. One whose promise has to wait has started slow work, and is not run again until that has ended.
 * Nor is it for the second half of a double click, unless `repeats` says that quick clicks each count.
 */
export function useOneAtATime({ repeats = false } = {}): (event: MouseEvent, handle: () => unknown) => void {
  const last = useRef<"quick" | "under way" | "slow">("quick");

  return (event, handle) => {
    const isDoubled = last.current === "slow" && event.detail > 1 && !repeats;
    if (last.current === "under way" || isDoubled) return;

    const work = handle();
    last.current = work instanceof Promise ? "under way" : "quick";
    if (!(work instanceof Promise)) return;

    // Every command gives a promise, and one that is kept at once, such as Randomise, may be clicked in a burst.
    let outcome: "quick" | "slow" = "quick";
    setTimeout(() => {
      outcome = "slow";
    });
    void work.finally(() => {
      last.current = outcome;
    });
  };
}
