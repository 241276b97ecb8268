import type { ReactNode } from "react";
import { fileSize } from "../../../engine/problems/wording";
import { count } from "../../base/ui/count";
import type { Exported } from "./exporting";

const MOST_SHOWN = 5;

/** What takes the room in the game, largest first. */
export function ShareList({ shares }: Pick<Exported, "shares">): ReactNode {
  const sum = (some: Exported["shares"]): number => some.reduce((total, { bytes }) => total + bytes, 0);
  const rest = shares.length > MOST_SHOWN + 1 ? shares.slice(MOST_SHOWN) : [];
  const rows =
    rest.length > 0
      ? [...shares.slice(0, MOST_SHOWN), { name: count(rest.length, "smaller part"), bytes: sum(rest) }]
      : shares;

  return (
    <ul className="export-shares" aria-label="What takes the room">
      {rows.map(({ name, bytes }) => (
        <li key={name}>
          <span className="ellipsis">{name}</span>
          <span className="export-share" style={{ width: `${(100 * bytes) / sum(shares)}%` }} />
          <span className="soft">{fileSize(bytes)}</span>
        </li>
      ))}
    </ul>
  );
}
