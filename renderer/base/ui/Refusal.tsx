// How a box says that it cannot take what was typed.
import { Popover } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { dismissToast, reportFailure, useToasts } from "./toasts";

/** Gives the reason why a text cannot be taken, as a sentence, or undefined if it can. */
export type Complain = (text: string) => string | undefined;

export function numberWithin(least: number, most: number): Complain {
  return (text) =>
    text.trim() !== "" && Number(text) >= least && Number(text) <= most
      ? undefined
      : `Type a number from ${least} to ${most}.`;
}

export function wholeNumberWithin(least: number, most: number): Complain {
  return (text) =>
    /^-?\d+$/.test(text.trim()) && Number(text) >= least && Number(text) <= most
      ? undefined
      : `Type a whole number from ${least} to ${most}.`;
}

const LONGEST_QUOTE = 24;

type Box = HTMLInputElement | HTMLTextAreaElement;

const reports = new WeakMap<Box, string>();

/** Takes down the report of what the box last refused, which another try has made stale. */
export function forgetRefusal(box: Box | null): void {
  const toast = box && useToasts.getState().toasts.find(({ message }) => message === reports.get(box));
  if (toast) dismissToast(toast);
}

/** For a refused text that is no longer in its box, where the reason was shown. */
export function reportRefusal(box: Box | null, text: string, complaint: string): void {
  const name = box?.ariaLabel ?? box?.labels?.[0]?.textContent ?? "The box";
  const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;

  const report = `${name} ${text.trim() ? `did not take “${quote}”` : "cannot be empty"}. ${complaint}`;
  if (box) reports.set(box, report);
  reportFailure(report);
}

const leaveFocus = (event: Event): void => event.preventDefault();

/** Shows the complaint under its child, a box, without moving anything else. */
export function Refusal({ complaint, children }: { complaint?: string; children: ReactElement }): ReactNode {
  return (
    <Popover.Root open={complaint !== undefined}>
      <Popover.Anchor asChild>{children}</Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          role="alert"
          className="tooltip refusal"
          sideOffset={6}
          collisionPadding={8}
          onOpenAutoFocus={leaveFocus}
          onCloseAutoFocus={leaveFocus}
        >
          {complaint}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
