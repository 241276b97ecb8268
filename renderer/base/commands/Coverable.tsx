import { createContext, type ReactNode } from "react";

export const IsCovered = createContext(false);

/** While covered, its children keep their state, but are not seen, take no focus or keys, and offer no commands. */
export function Coverable({ isCovered, children }: { isCovered: boolean; children: ReactNode }): ReactNode {
  return (
    <div className="coverable" inert={isCovered}>
      <IsCovered value={isCovered}>{children}</IsCovered>
    </div>
  );
}
