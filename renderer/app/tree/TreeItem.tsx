import { ChevronDown, ChevronRight } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { useDocuments } from "../../model/documents/store";
import { useProblems } from "../../model/problems/problems";
import { useProject } from "../../model/project/store";
import { FileBadge } from "../../parts/assets/FileBadge";
import type { TreeRow } from "./rows";

const INDENT = 12;

export function TreeItem({ row, style, ...rest }: { row: TreeRow } & ComponentProps<"div">): ReactNode {
  const { path, level, expanded } = row;
  const dirty = useDocuments((state) => state.documents.get(path)?.dirty);
  const symbol = useProject(
    ({ assets }) => assets.find((asset) => asset.kind === "tile" && asset.path === path)?.name,
  );
  const faulty = useProblems((sources) =>
    Object.values(sources).some((problems) =>
      problems.some(({ file, severity }) => file === path && severity === "error"),
    ),
  );
  const Chevron = expanded ? ChevronDown : ChevronRight;

  return (
    <div
      role="treeitem"
      className={`tree-item ${faulty ? "faulty" : ""}`}
      aria-label={nameOf(path)}
      aria-level={level}
      data-folder={row.type === "folder" ? path : undefined}
      aria-expanded={expanded}
      tabIndex={-1}
      style={{ ...style, paddingLeft: 6 + (level - 1) * INDENT }}
      {...rest}
    >
      {row.type === "folder" ? (
        <span className="file-badge">
          <Chevron />
        </span>
      ) : (
        <FileBadge path={path} />
      )}
      <span className="ellipsis">{nameOf(path)}</span>
      <span className="spacer" />
      {symbol && <code className="tree-symbol" data-symbol={symbol} title="Its symbol in maps" />}
      {dirty && <span className="unsaved-dot" title="Unsaved" />}
    </div>
  );
}
