import { type ReactNode, useEffect, useLayoutEffect, useRef } from "react";
import { ErrorBoundary } from "react-error-boundary";
import { Group, Panel, Separator } from "react-resizable-panels";
import { areaProps, giveFocusBack } from "../../base/keyboard/areas";
import { onDemand } from "../../base/ui/on-demand";
import { reportFailure } from "../../base/ui/toasts";
import { closeManual, useManual } from "./store";

const Manual = onDemand(() => import("./Manual"), <p className="panel empty-state">Loading the manual…</p>);

function giveUp(error: unknown): void {
  closeManual();
  reportFailure(error);
}

/** It takes the keyboard when it is asked for, holds it while the manual loads, and gives it back on closing. */
function ManualArea(): ReactNode {
  const calls = useManual((manual) => manual.calls);
  const area = useRef<HTMLDivElement>(null);
  const opener = useRef<Element>(null);

  useLayoutEffect(() => {
    if (calls === 0) return;
    if (!area.current?.contains(document.activeElement)) opener.current = document.activeElement;
    area.current?.focus({ preventScroll: true });
  }, [calls]);
  useEffect(() => () => giveFocusBack(opener.current), []);

  return (
    <div ref={area} style={{ height: "100%" }} {...areaProps("manual")}>
      <ErrorBoundary fallback={null} onError={giveUp}>
        <Manual />
      </ErrorBoundary>
    </div>
  );
}

/** Shares its room with the manual while that is open, so that both can be read at once. */
export function WithManual({
  orientation,
  children,
}: {
  orientation: "horizontal" | "vertical";
  children: ReactNode;
}): ReactNode {
  const isOpen = useManual((manual) => manual.isOpen);
  return (
    <Group orientation={orientation}>
      <Panel id="beside-manual" minSize={160}>
        {children}
      </Panel>
      {isOpen && <Separator className="splitter" aria-label="Resize the manual" />}
      {isOpen && (
        <Panel id="manual" defaultSize="46%" minSize={160}>
          <ManualArea />
        </Panel>
      )}
    </Group>
  );
}
