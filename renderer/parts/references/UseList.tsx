import "./references.css";
import type { ReactNode } from "react";
import type { Use } from "../../../engine/formats/references/project-index";
import { count } from "../../base/ui/count";
import { openFile } from "../../model/tabs/store";

const MOST_SHOWN = 200;

export function UseText({ use: { file, line, excerpt } }: { use: Use }): ReactNode {
  return (
    <span className="use-text">
      <span className="soft">{line ? `${file}:${line}` : file}</span>
      {line ? <code>{excerpt}</code> : <span>{excerpt}</span>}
    </span>
  );
}

/** Each row goes to its place, after `onLeave` has closed whatever shows the list. */
export function UseList({ uses, onLeave }: { uses: readonly Use[]; onLeave(): void }): ReactNode {
  function goTo({ file, line, column }: Use): void {
    onLeave();
    openFile(file, { place: line ? { line, column } : undefined });
  }

  return (
    <ul className="use-list" aria-label="Uses">
      {uses.slice(0, MOST_SHOWN).map((use, index) => (
        <li key={index}>
          <button type="button" className="list-row" onClick={() => goTo(use)}>
            <UseText use={use} />
          </button>
        </li>
      ))}
      {uses.length > MOST_SHOWN && (
        <li className="soft">And {count(uses.length - MOST_SHOWN, "more use")}.</li>
      )}
    </ul>
  );
}
