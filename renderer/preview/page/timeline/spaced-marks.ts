/** About as many as can be told apart along the timeline. */
const MOST_MARKS = 60;

/** Leaves out each mark that would lie on the last of its kind. A stroke is an edit at every move of the pointer. */
export function spacedMarks<Mark extends { tick: number; kind: string }>(
  marks: readonly Mark[],
  length: number,
): Mark[] {
  const lastOfKind = new Map<string, number>();

  return marks.filter(({ tick, kind }) => {
    const isApart = tick - (lastOfKind.get(kind) ?? -Infinity) >= length / MOST_MARKS;
    if (isApart) lastOfKind.set(kind, tick);
    return isApart;
  });
}
