import { create } from "zustand";

export interface LogMessage {
  /** `note` is the studio speaking, not the cart. */
  level: "log" | "warn" | "error" | "note";
  text: string;
  /** The place in the project that it comes from. */
  source?: { file: string; line: number; column?: number };
  /** Whether it reports the fault that has stopped the game, and so goes with that fault. */
  isFault?: boolean;
}

export interface LogLine extends LogMessage {
  id: number;
  /** How many times in a row it was said. */
  repeats: number;
}

const MOST_LINES = 500;

export const useLog = create<{ lines: readonly LogLine[] }>(() => ({ lines: [] }));

let lastId = 0;

export function appendLog(messages: readonly LogMessage[]): void {
  if (messages.length === 0) return;

  const lines = [...useLog.getState().lines];
  for (const message of messages) {
    const last = lines.at(-1);
    if (last?.text === message.text && last.level === message.level && last.isFault === message.isFault) {
      lines[lines.length - 1] = { ...last, repeats: last.repeats + 1 };
    } else {
      lines.push({ ...message, id: ++lastId, repeats: 1 });
    }
  }
  useLog.setState({ lines: lines.slice(-MOST_LINES) });
}

export function withdrawFault(): void {
  const { lines } = useLog.getState();
  if (lines.some(({ isFault }) => isFault))
    useLog.setState({ lines: lines.filter(({ isFault }) => !isFault) });
}

export function clearLog(): void {
  useLog.setState({ lines: [] });
}
