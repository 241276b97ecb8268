// Scrolls the piano roll after the cursor, the selection and the playhead.
import { type RefObject, useLayoutEffect, useRef } from "react";
import type { SongSession } from "./song-session";

/** Pixels left between what is followed and the edge of the view. */
const MARGIN = 28;

/** The part of the window in which notes show: the keys and the ruler cover the rest of the view. */
function openArea(view: HTMLElement): DOMRect {
  const { left, top } = view.getBoundingClientRect();
  const { width = 0, height = 0 } = view.querySelector(".roll-corner")?.getBoundingClientRect() ?? {};
  return new DOMRect(left + width, top + height, view.clientWidth - width, view.clientHeight - height);
}

/** How far to scroll so that a stretch shows, or at least its start. Nothing if it shows already. */
function distance(start: number, end: number, from: number, to: number): number {
  if (start < from) return start - from - MARGIN;
  return end > to ? Math.min(end - to + MARGIN, start - from) : 0;
}

function showCursor(view: HTMLElement): void {
  const area = openArea(view);
  const step = view.querySelector('.roll-ruler > [aria-current="true"]')?.getBoundingClientRect();
  if (step) view.scrollLeft += distance(step.left, step.right, area.left, area.right);
}

/** One note in view is enough, so that selecting them all moves nothing. */
function showChosen(view: HTMLElement): void {
  const area = openArea(view);
  const moves = Array.from(view.querySelectorAll(".roll-note.chosen"), (note) => {
    const { left, top, bottom } = note.getBoundingClientRect();
    return {
      left: distance(left, left + MARGIN / 4, area.left - 1, area.right),
      top: distance(top, bottom, area.top - 1, area.bottom + 1),
    };
  });
  const [shortest] = moves.sort((a, b) => Math.hypot(a.left, a.top) - Math.hypot(b.left, b.top));
  if (shortest) view.scrollBy(shortest);
}

/** Nothing scrolls under a drag. `playhead` is in steps. */
export function useRollFollowing(
  scroller: RefObject<HTMLElement | null>,
  { place, cursor, chosen, roll }: SongSession,
  { playhead, isDragging }: { playhead?: number; isDragging: boolean },
): void {
  const last = useRef<{ place: number; playhead: number }>(undefined);

  useLayoutEffect(() => {
    if (scroller.current && playhead === undefined) showCursor(scroller.current);
  }, [cursor]);

  useLayoutEffect(() => {
    if (scroller.current && !isDragging) showChosen(scroller.current);
  }, [chosen.map(({ step, key }) => `${step}:${key}`).join()]);

  // The page turns as the playhead leaves it or starts anew, so a user who has scrolled elsewhere is left there.
  useLayoutEffect(() => {
    const [view, before] = [scroller.current, last.current];
    last.current = playhead === undefined ? undefined : { place, playhead };
    const grid = view?.querySelector(".roll-grid")?.getBoundingClientRect();
    if (!view || !grid || playhead === undefined || isDragging) return;

    const area = openArea(view);
    const across = (step: number): number => grid.left + (grid.width * step) / roll.steps;
    const shows = (step: number): boolean => across(step) >= area.left - 1 && across(step) <= area.right;
    const isFollowed = before?.place !== place || playhead < before.playhead - 1 || shows(before.playhead);
    if (isFollowed && !shows(playhead)) view.scrollLeft += across(playhead) - area.left - MARGIN;
  }, [place, playhead]);
}
