// Moves a file's comments and blank lines onto the same parts of its next version.
import { type Document, isMap, isNode, isPair, isScalar, isSeq, type Node, type Pair, visit } from "yaml";

export function commentsIn(document: Document): string[] {
  const comments: (string | null | undefined)[] = [document.commentBefore];
  visit(document, {
    Node(_key, node) {
      comments.push(node.commentBefore, node.comment);
    },
  });
  return [...comments, document.comment].flatMap((comment) => (comment ? [comment] : []));
}

export function carryComments(from: Document, to: Document): void {
  to.commentBefore = from.commentBefore;
  to.comment = from.comment;
  carry(from.contents, to.contents);
}

function carry(from: unknown, to: unknown): void {
  if (!isNode(from) || !isNode(to)) return;
  to.commentBefore = from.commentBefore;
  to.comment = from.comment;
  to.spaceBefore = from.spaceBefore;

  if (isMap(from) && isMap(to)) carryEntries(from.items, to.items, to);
  if (isSeq(from) && isSeq(to)) {
    for (const [before, after] of matchUp(from.items, to.items, [contentOf, nameOf])) carry(before, after);
  }
}

function carryEntries(from: Pair[], to: Pair[], parent: Node): void {
  const matches = matchUp(from, to, [(pair) => contentOf(pair.key), (pair) => contentOf(pair.value)], false);
  for (const [before, after] of matches) {
    carry(before.key, after.key);
    carry(before.value, after.value);
  }

  // A key that is back at its default is not printed, but what was said about it stays.
  const kept = new Set(matches.map(([before]) => before));
  const said = from
    .filter((pair) => !kept.has(pair))
    .flatMap(({ key, value }) => [isNode(key) && key.commentBefore, isNode(value) && value.comment])
    .filter(Boolean);
  if (said.length > 0) parent.commentBefore = [parent.commentBefore, ...said].filter(Boolean).join("\n");
}

/** Pairs items that agree on the first mark, then those left on the next, then the rest in order. */
function matchUp<Item>(
  from: readonly Item[],
  to: readonly Item[],
  marks: ((item: Item) => string | undefined)[],
  restInOrder = true,
): [Item, Item][] {
  const matches: [Item, Item][] = [];
  const unmatchedBefore = new Set(from);
  const unmatchedAfter = new Set(to);

  for (const markOf of restInOrder ? [...marks, () => ""] : marks) {
    const waiting = new Map<string | undefined, Item[]>();
    for (const before of [...unmatchedBefore].reverse()) {
      const mark = markOf(before);
      const group = waiting.get(mark) ?? [];
      group.push(before);
      if (mark !== undefined) waiting.set(mark, group);
    }

    for (const after of unmatchedAfter) {
      const before = waiting.get(markOf(after))?.pop();
      if (before === undefined) continue;
      matches.push([before, after]);
      unmatchedBefore.delete(before);
      unmatchedAfter.delete(after);
    }
  }
  return matches;
}

/** Equal for parts that hold the same, however they are laid out. */
function contentOf(node: unknown): string {
  if (isScalar(node)) return String(node.value).replace(/\s/g, "").toLowerCase();
  if (isPair(node)) return `${contentOf(node.key)}:${contentOf(node.value)}`;
  return isMap(node) || isSeq(node) ? node.items.map(contentOf).join() : "";
}

function nameOf(node: unknown): string | undefined {
  return isMap(node) && node.has("name") ? String(node.get("name")) : undefined;
}
