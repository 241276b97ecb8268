import { X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { giveFocusBack } from "../../base/keyboard/areas";
import { ContextMenu, type MenuEntry } from "../../base/ui/Menu";
import { reportFailure } from "../../base/ui/toasts";
import { useDocuments } from "../../model/documents/store";
import { openFile, useWorkbench } from "../../model/tabs/store";
import { FileBadge } from "../../parts/assets/FileBadge";
import { closeFiles, reorderTab } from "./file-actions";

const DRAGGED_TAB = "application/x-tortuga-tab";

function close(paths: readonly string[]): void {
  // The tab that was clicked had the focus.
  closeFiles(paths).then(() => setTimeout(giveFocusBack), reportFailure);
}

function tabMenu(path: string): MenuEntry[] {
  const { tabs } = useWorkbench.getState();
  return [
    { label: "Close", run: () => close([path]) },
    {
      label: "Close others",
      disabled: tabs.length < 2,
      run: () => close(tabs.filter((tab) => tab !== path)),
    },
    { label: "Close all", run: () => close(tabs) },
  ];
}

function handleKey(event: KeyboardEvent<HTMLElement>, path: string): void {
  const { previousElementSibling, nextElementSibling } = event.currentTarget;
  const neighbour = { ArrowLeft: previousElementSibling, ArrowRight: nextElementSibling }[event.key];
  if (neighbour instanceof HTMLElement) neighbour.focus();
  if (event.key === "Enter") openFile(path);
  if (event.key !== "Delete") return;

  // The keyboard stays in the strip, or a second Delete would reach the next file's contents.
  const heir = nextElementSibling ?? previousElementSibling;
  if (heir instanceof HTMLElement) heir.focus();
  close([path]);
}

function Tab({ path, active }: { path: string; active: boolean }): ReactNode {
  const dirty = useDocuments((state) => state.documents.get(path)?.dirty);
  const element = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const tab = element.current;
    if (!active || !tab?.parentElement) return;

    // It reports at once, and again whenever the strip is resized.
    const observer = new ResizeObserver(() => tab.scrollIntoView({ inline: "nearest", block: "nearest" }));
    observer.observe(tab.parentElement);
    return () => observer.disconnect();
  }, [active]);

  return (
    <ContextMenu entries={() => tabMenu(path)}>
      <div
        ref={element}
        role="tab"
        className="tab"
        title={path}
        aria-label={dirty ? `${nameOf(path)} (unsaved)` : nameOf(path)}
        aria-selected={active}
        tabIndex={active ? 0 : -1}
        draggable
        onClick={({ target }) => ((target as Element).closest(".tab-close") ? close([path]) : openFile(path))}
        onAuxClick={(event) => event.button === 1 && close([path])}
        onKeyDown={(event) => handleKey(event, path)}
        onDragStart={(event) => event.dataTransfer.setData(DRAGGED_TAB, path)}
        onDragOver={(event) => event.dataTransfer.types.includes(DRAGGED_TAB) && event.preventDefault()}
        onDrop={({ dataTransfer }) =>
          dataTransfer.getData(DRAGGED_TAB) && reorderTab(dataTransfer.getData(DRAGGED_TAB), path)
        }
      >
        <FileBadge path={path} />
        <span className="ellipsis">{nameOf(path)}</span>
        <span className="tab-close" title="Close">
          {dirty && <span className="unsaved-dot" />}
          <X />
        </span>
      </div>
    </ContextMenu>
  );
}

export function Tabs(): ReactNode {
  const tabs = useWorkbench((workbench) => workbench.tabs);
  const active = useWorkbench((workbench) => workbench.active);
  return (
    <div
      role="tablist"
      className="tabs"
      aria-label="Open files"
      onWheel={(event) => event.currentTarget.scrollBy({ left: event.deltaY })}
    >
      {tabs.map((path) => (
        <Tab key={path} path={path} active={path === active} />
      ))}
    </div>
  );
}
