import { CircleAlert, CircleCheck, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { describeProblem, type Problem } from "../../../engine/problems/problem";
import { count } from "../../base/ui/count";
import { EmptyState } from "../../base/ui/Notices";
import { openFile } from "../../model/tabs/store";

const MOST_SHOWN = 300;

function ProblemRow({ problem: { severity, file, line, column, message } }: { problem: Problem }): ReactNode {
  return (
    <li>
      <button
        type="button"
        className={`problem ${severity}`}
        onClick={() => openFile(file, { place: line ? { line, column } : undefined })}
      >
        {severity === "error" ? <CircleAlert aria-label="Error" /> : <TriangleAlert aria-label="Warning" />}
        <span>
          {message} <span className="place">{line ? `${file}:${line}` : file}</span>
        </span>
      </button>
    </li>
  );
}

export function ProblemList({ problems }: { problems: readonly Problem[] }): ReactNode {
  if (problems.length === 0) {
    return (
      <EmptyState
        icon={CircleCheck}
        title="No problems"
        hint="Mistakes in code and assets show here as you work."
      />
    );
  }

  const distinct = new Map(
    problems.slice(0, MOST_SHOWN).map((problem) => [describeProblem(problem), problem]),
  );
  return (
    <ul className="output-list" aria-label="Problems">
      {[...distinct].map(([key, problem]) => (
        <ProblemRow key={key} problem={problem} />
      ))}
      {problems.length > MOST_SHOWN && (
        <li className="problem soft">And {count(problems.length - MOST_SHOWN, "more problem")}.</li>
      )}
    </ul>
  );
}
