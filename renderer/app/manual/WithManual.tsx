import type { ReactNode } from "react";
import { ErrorBoundary } from "react-error-boundary";
import { Group, Panel, Separator } from "react-resizable-panels";
import { onDemand } from "../../base/ui/on-demand";
import { reportFailure } from "../../base/ui/toasts";
import { closeManual, useManual } from "./store";

const Manual = onDemand(() => import("./Manual"), <p className="panel empty-state">Loading the manual…</p>);

function giveUp(error: unknown): void {
  closeManual();
  reportFailure(error);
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
          <ErrorBoundary fallback={null} onError={giveUp}>
            <Manual />
          </ErrorBoundary>
        </Panel>
      )}
    </Group>
  );
}
