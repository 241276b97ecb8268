import type { DragEvent } from "react";

/** The list with the item at `from` taken out and put in at `to`. */
export function reordered<Item>(items: readonly Item[], from: number, to: number): Item[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
}

interface DragProps {
  draggable: true;
  onDragStart(event: DragEvent): void;
  onDragOver(event: DragEvent<HTMLElement>): void;
  onDragLeave(event: DragEvent<HTMLElement>): void;
  onDrop(event: DragEvent<HTMLElement>): void;
}

/** Props that let an item be dragged onto another of the same `list`. The one under the drag gets `data-drop`. */
export function dragToReorder(
  list: string,
  index: number,
  move: (from: number, to: number) => void,
): DragProps {
  const type = `application/x-tortuga-${list}`;
  return {
    draggable: true,
    onDragStart(event) {
      event.dataTransfer.effectAllowed = "move";
      event.dataTransfer.setData(type, String(index));
    },
    onDragOver(event) {
      if (!event.dataTransfer.types.includes(type)) return;
      event.preventDefault();
      event.currentTarget.dataset.drop = "true";
    },
    onDragLeave(event) {
      delete event.currentTarget.dataset.drop;
    },
    onDrop(event) {
      delete event.currentTarget.dataset.drop;
      const from = event.dataTransfer.getData(type);
      if (from !== "" && Number(from) !== index) move(Number(from), index);
    },
  };
}
