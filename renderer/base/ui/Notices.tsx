import { CircleAlert, Info, type LucideIcon, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  /** What to do next. */
  hint?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, hint, children }: EmptyStateProps): ReactNode {
  return (
    <div className="empty-state">
      <Icon />
      <strong>{title}</strong>
      {hint && <p>{hint}</p>}
      {children}
    </div>
  );
}

const BANNER_ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

interface BannerProps {
  tone: keyof typeof BANNER_ICONS;
  message: ReactNode;
  /** Buttons. */
  children?: ReactNode;
}

export function Banner({ tone, message, children }: BannerProps): ReactNode {
  const Icon = BANNER_ICONS[tone];
  return (
    <div className={`banner ${tone}`} role={tone === "info" ? "status" : "alert"}>
      <Icon />
      <p>{message}</p>
      {children}
    </div>
  );
}
