import type { ReactNode } from "react";

interface SectionProps {
  title: string;
  /** Small buttons beside the title. */
  actions?: ReactNode;
  children: ReactNode;
}

/** A titled part of an editor's sidebar. */
export function Section({ title, actions, children }: SectionProps): ReactNode {
  return (
    <section className="sidebar-section" aria-label={title}>
      <header>
        <h2 className="heading spacer">{title}</h2>
        {actions}
      </header>
      {children}
    </section>
  );
}
