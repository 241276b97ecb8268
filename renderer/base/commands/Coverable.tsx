import { createContext, type ReactNode, useEffect } from "react";

export const IsCovered = createContext(false);

/** Some editors listen for keys on the window, which is the next stop after the document. */
function keepKeysFromWindow(): () => void {
  const stop = (event: Event): void => event.stopPropagation();
  document.addEventListener("keydown", stop);
  return () => document.removeEventListener("keydown", stop);
}

/** While covered, its children keep their state, but are not seen, take no focus or keys, and offer no commands. */
export function Coverable({ isCovered, children }: { isCovered: boolean; children: ReactNode }): ReactNode {
  useEffect(() => (isCovered ? keepKeysFromWindow() : undefined), [isCovered]);

  return (
    <div className="coverable" inert={isCovered}>
      <IsCovered value={isCovered}>{children}</IsCovered>
    </div>
  );
}
