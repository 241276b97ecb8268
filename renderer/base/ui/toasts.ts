import { create } from "zustand";

export interface Toast {
  tone: "info" | "error";
  message: string;
  action?: { label: string; run(): unknown };
}

const SHOWN_MILLISECONDS = 5000;
const MOST_SHOWN = 3;

export const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

export function dismissToast(toast: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other !== toast) }));
}

function show(toast: Toast): void {
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((other) => other.message !== toast.message), toast].slice(-MOST_SHOWN),
  }));
}

/** Says that something went well, for a few seconds. */
export function announce(message: string, action?: Toast["action"]): void {
  const toast: Toast = { tone: "info", message, action };
  show(toast);
  setTimeout(() => dismissToast(toast), action ? SHOWN_MILLISECONDS * 2 : SHOWN_MILLISECONDS);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Says what went wrong, until it is dismissed. */
export function reportFailure(error: unknown): void {
  show({ tone: "error", message: messageOf(error) });
}
