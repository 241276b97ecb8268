// The workbench is divided into areas, and keys go to the one that has the focus.

export type Area = "editor" | "tree" | "game" | "output" | "manual";

/**
 * Where a shortcut holds. "workbench" is every area that has no use of its own for the keys, and "anywhere" is also
 * inside a text box and the running game.
 */
export type KeyContext = Area | "workbench" | "anywhere";

/** Makes an element an area. A click anywhere in it then brings the keyboard there. */
export function areaProps(area: Area): { "data-area": Area; tabIndex: number } {
  return { "data-area": area, tabIndex: -1 };
}

let lastFocused: { element: HTMLElement; area: HTMLElement } | undefined;

export function areaAround(target: EventTarget | null): HTMLElement | null {
  return target instanceof Element ? target.closest<HTMLElement>("[data-area]") : null;
}

function editorArea(): HTMLElement | null {
  return document.querySelector<HTMLElement>('[data-area="editor"]');
}

/** The area that has the keyboard. While the focus is in none, as on the title bar, it is the one that had it last. */
export function focusedArea(): Area | undefined {
  const areas = [areaAround(document.activeElement), lastFocused?.area, editorArea()];
  const shown = areas.find((area) => area?.isConnected && !area.closest("[inert]"));
  return shown?.dataset.area as Area | undefined;
}

/** Takes the keyboard from a control, and gives it to the area that the control is in. */
export function focusAreaAround(control: Element): void {
  areaAround(control)?.focus({ preventScroll: true });
}

/** Whether the focus fell out of this area, because what had it was removed. */
export function hasDroppedFocus(area: HTMLElement): boolean {
  return document.activeElement === document.body && lastFocused?.area === area;
}

/** For something that has closed. If nothing else has taken the focus, it goes to `opener`, or back to the work. */
export function giveFocusBack(opener?: Element | null): void {
  const isDialogOpen = document.querySelector('[role="dialog"]') !== null;
  const work = isDialogOpen ? [] : [lastFocused?.element, lastFocused?.area, editorArea()];
  for (const heir of [opener, ...work]) {
    if (document.activeElement !== document.body) return;
    if (heir instanceof HTMLElement) heir.focus({ preventScroll: true });
  }
}

export function followFocus(): void {
  addEventListener("focusin", ({ target }) => {
    const area = areaAround(target);
    if (area && target instanceof HTMLElement) lastFocused = { element: target, area };
  });

  // A button may go away with its toast, banner or row, and take the focus with it.
  addEventListener(
    "click",
    ({ target }) => {
      if (target instanceof Element && target.closest("button") === document.activeElement)
        setTimeout(giveFocusBack);
    },
    { capture: true },
  );
}
