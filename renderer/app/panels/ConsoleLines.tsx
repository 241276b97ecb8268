import { SquareTerminal } from "lucide-react";
import { memo, type ReactNode, type UIEvent, useLayoutEffect, useRef } from "react";
import { EmptyState } from "../../base/ui/Notices";
import { type LogLine, useLog } from "../../model/log/log";
import { openFile } from "../../model/tabs/store";

const Line = memo(({ line: { level, text, repeats, source } }: { line: LogLine }) => (
  <div className={`log-line ${level}`}>
    {repeats > 1 && <span className="count">{repeats}</span>}
    <span className="log-text">{text}</span>
    {source && (
      <button type="button" className="place" onClick={() => openFile(source.file, { place: source })}>
        {source.file}:{source.line}
      </button>
    )}
  </div>
));

export function ConsoleLines(): ReactNode {
  const { lines } = useLog();
  const scroller = useRef<HTMLDivElement>(null);
  const following = useRef(true);

  useLayoutEffect(() => {
    if (following.current && lines.length > 0)
      scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [lines]);

  /** New lines scroll into view, unless the user has scrolled up to read. */
  function noteScroll({ currentTarget }: UIEvent): void {
    following.current =
      currentTarget.scrollHeight - currentTarget.scrollTop - currentTarget.clientHeight < 24;
  }

  if (lines.length === 0) {
    const hint = (
      <>
        What the game passes to <code>console.log</code> shows here.
      </>
    );
    return <EmptyState icon={SquareTerminal} title="Nothing logged" hint={hint} />;
  }

  return (
    <div
      ref={scroller}
      role="log"
      aria-label="Console"
      aria-live="off"
      className="output-list"
      onScroll={noteScroll}
    >
      {lines.map((line) => (
        <Line key={line.id} line={line} />
      ))}
    </div>
  );
}
