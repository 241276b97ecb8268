import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { createStore } from "zustand";
import { announce, followCause, reportFailure, useToasts } from "./toasts";

const shown = () => useToasts.getState().toasts.map(({ message }) => message);
let page: EventTarget;

beforeEach(() => {
  page = new EventTarget();
  vi.useFakeTimers();
  vi.stubGlobal("addEventListener", page.addEventListener.bind(page));
  vi.stubGlobal("Element", class {});
  useToasts.setState({ toasts: [] });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it("keeps a failure for as long as its cause lasts, and no longer", () => {
  const disk = createStore(() => ({ isFull: true }));
  followCause(disk, (message) => (message.includes("full") ? () => disk.getState().isFull : undefined));
  reportFailure(new Error("The disk is full."));

  vi.runAllTimers();
  page.dispatchEvent(new Event("click"));
  expect(shown()).toEqual(["The disk is full."]);
  disk.setState({ isFull: false });
  expect(shown()).toEqual([]);
});

it("keeps any other until there has been time to read it and the user has gone on", () => {
  reportFailure("No sound.");
  page.dispatchEvent(new Event("keyup"));
  vi.runAllTimers();
  expect(shown()).toEqual(["No sound."]);

  page.dispatchEvent(new Event("keyup"));
  expect(shown()).toEqual([]);
});

it("lets good news replace good news, but never a failure", () => {
  reportFailure("No sound.");
  for (const message of ["One.", "Two.", "Three."]) announce(message);
  expect(shown()).toEqual(["No sound.", "Three."]);
});
