import type { ReactNode } from "react";
import { TICKS_PER_SECOND } from "../../../../engine/base/clock";
import { GRAPH_TICKS } from "../../messages/limits";
import { useInspector } from "../state/inspector-store";

const BUDGET = 1000 / TICKS_PER_SECOND;
const HEIGHT = 100;

/** Update and render time for each recent tick, stacked, against the time that a tick may take. */
export function CostGraph(): ReactNode {
  const costs = useInspector((inspector) => inspector.costs);
  const updates = costs.filter((_, index) => index % 2 === 0);
  const totals = updates.map((update, tick) => update + costs[tick * 2 + 1]);

  const worst = Math.max(0, ...totals);
  const top = Math.max(BUDGET * 1.15, worst);
  const mean = (values: number[]): number =>
    values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
  const [update, total] = [mean(updates), mean(totals)];

  const bars = (values: number[]): string =>
    values
      .map(
        (value, tick) =>
          `M${GRAPH_TICKS - values.length + tick} ${HEIGHT}v${-Math.max(3, (value / top) * HEIGHT)}h1V${HEIGHT}z`,
      )
      .join("");

  return (
    <figure className="cost-graph">
      <svg
        viewBox={`0 0 ${GRAPH_TICKS} ${HEIGHT}`}
        preserveAspectRatio="none"
        role="img"
        aria-label="Time of each tick"
      >
        <path className="render" d={bars(totals)} />
        <path className="update" d={bars(updates)} />
        <path className="budget" d={`M0 ${HEIGHT - (BUDGET / top) * HEIGHT}H${GRAPH_TICKS}`} />
      </svg>
      <figcaption>
        <span className="update">update {update.toFixed(2)} ms</span>
        <span className="render">render {(total - update).toFixed(2)} ms</span>
        <span className="spacer" />
        <span className={worst > BUDGET ? "complaint" : "soft"}>
          worst {worst.toFixed(1)} of {BUDGET.toFixed(1)} ms
        </span>
      </figcaption>
    </figure>
  );
}
