import "./tree.css";
import { useVirtualizer } from "@tanstack/react-virtual";
import { FolderOpen, Plus } from "lucide-react";
import {
  type DragEvent,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useRef,
  useState,
} from "react";
import { folderOf } from "../../../engine/formats/files/project-paths";
import { areaProps } from "../../base/keyboard/areas";
import { IconButton } from "../../base/ui/Button";
import { ContextMenu, DropdownMenu } from "../../base/ui/Menu";
import { EmptyState } from "../../base/ui/Notices";
import { reportFailure } from "../../base/ui/toasts";
import { useProject } from "../../model/project/store";
import { openFile, useWorkbench } from "../../model/tabs/store";
import { moveInto, renamePath } from "./actions";
import { deletePath } from "./DeleteDialog";
import { rowMenu } from "./row-menu";
import { type TreeRow, treeRows } from "./rows";
import { TreeItem } from "./TreeItem";

const ROW_HEIGHT = 26;
const DRAGGED_PATH = "application/x-tortuga-path";

export function Tree(): ReactNode {
  const entries = useProject((project) => project.entries);
  const active = useWorkbench((workbench) => workbench.active);
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const [cursorPath, setCursorPath] = useState<string>();
  const [dropFolder, setDropFolder] = useState<string>();
  const scroller = useRef<HTMLDivElement>(null);
  const id = useId();

  const rows = useMemo(() => treeRows(entries, toggled), [entries, toggled]);
  const cursor = rows.findIndex((row) => row.path === cursorPath);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 40,
  });

  const activeRow = rows.findIndex((row) => row.path === active);
  const showActiveRow = useEffectEvent(() => activeRow >= 0 && list.scrollToIndex(activeRow));
  useEffect(() => void (active && showActiveRow()), [active]);

  function activate({ path, type }: TreeRow): void {
    setCursorPath(path);
    if (type === "file") openFile(path);
    else
      setToggled(
        new Set(toggled.has(path) ? [...toggled].filter((other) => other !== path) : [...toggled, path]),
      );
  }

  function moveCursor(index: number): void {
    if (!rows[index]) return;
    setCursorPath(rows[index].path);
    list.scrollToIndex(index);
  }

  function handleKey(event: KeyboardEvent): void {
    const row: TreeRow | undefined = rows[cursor];
    const parent = (): number => rows.findIndex(({ path }) => row && path === folderOf(row.path));
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => moveCursor(cursor + 1),
      ArrowUp: () => moveCursor(Math.max(0, cursor - 1)),
      Home: () => moveCursor(0),
      End: () => moveCursor(rows.length - 1),
      ArrowRight: () => (row?.expanded === false ? activate(row) : moveCursor(cursor + 1)),
      ArrowLeft: () => (row?.expanded ? activate(row) : moveCursor(parent())),
      Enter: () => row && activate(row),
      F2: () => row && renamePath(row.path).catch(reportFailure),
      Delete: () => row && deletePath(row.path).catch(reportFailure),
    };
    if (!Object.hasOwn(actions, event.key)) return;

    event.preventDefault();
    actions[event.key]();
  }

  function rowAt({ target }: { target: EventTarget }): TreeRow | undefined {
    const item = (target as Element).closest<HTMLElement>("[data-index]");
    return item ? rows[Number(item.dataset.index)] : undefined;
  }

  function folderAt(event: DragEvent): string {
    const row = rowAt(event);
    return row?.type === "folder" ? row.path : folderOf(row?.path ?? "");
  }

  function handleDragOver(event: DragEvent): void {
    if (!event.dataTransfer.types.includes(DRAGGED_PATH)) return;
    event.preventDefault();
    setDropFolder(folderAt(event));
  }

  function handleDrop(event: DragEvent): void {
    const path = event.dataTransfer.getData(DRAGGED_PATH);
    if (path) moveInto(folderAt(event), path).catch(reportFailure);
  }

  return (
    <nav className="panel" aria-label="Project" {...areaProps("tree")}>
      <div className="bar">
        <h2 className="heading spacer">Project</h2>
        <DropdownMenu entries={() => rowMenu()}>
          <IconButton icon={Plus} label="New file or asset" />
        </DropdownMenu>
      </div>
      {rows.length === 0 && (
        <EmptyState icon={FolderOpen} title="No files yet" hint="Make one with the + above." />
      )}
      <ContextMenu entries={() => rowMenu(rows[cursor])}>
        <div
          ref={scroller}
          role="tree"
          className="tree"
          aria-label="Project files"
          aria-activedescendant={cursor >= 0 ? `${id}-${cursor}` : undefined}
          tabIndex={0}
          onKeyDown={handleKey}
          onPointerDown={(event) => setCursorPath(rowAt(event)?.path)}
          onDragOver={handleDragOver}
          onDragEnd={() => setDropFolder(undefined)}
          onDrop={handleDrop}
        >
          <div role="presentation" className="tree-rows" style={{ height: list.getTotalSize() }}>
            {list.getVirtualItems().map(({ index, start }) => (
              <TreeItem
                key={rows[index].path}
                id={`${id}-${index}`}
                row={rows[index]}
                style={{ top: start, height: ROW_HEIGHT }}
                aria-selected={rows[index].path === active}
                data-index={index}
                data-cursor={index === cursor}
                data-drop={rows[index].path === dropFolder}
                draggable
                onDragStart={(event) => event.dataTransfer.setData(DRAGGED_PATH, rows[index].path)}
                onClick={() => activate(rows[index])}
              />
            ))}
          </div>
        </div>
      </ContextMenu>
    </nav>
  );
}
