// A stack alone cannot tell an endless loop from a long one inside it, or from a slow function that it
// calls. So every statement of the functions on the stack gets a breakpoint, to see which of them still run.
import type { Debugger } from "node:inspector";
import type { Session } from "node:inspector/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { CART_FILE, type CartFrame } from "../../../engine/loading/load-cart";
import { HEADER_LINES } from "../../../engine/loading/named-function";
import { type CodeFunction, contains, functionsOf, type Place } from "./code-loops";

/** Once no further breakpoint has been hit for this long, the rest are taken never to be. */
const WATCH_MILLISECONDS = 1000;

interface Hit extends Place {
  isReturn: boolean;
}

/** The endless loop, then any others that may be it. Each of `stacks` has its innermost frame first. */
export async function findEndlessLoop(session: Session, stacks: CartFrame[][]): Promise<CartFrame[]> {
  let scriptId = "";
  session.on("Debugger.scriptParsed", ({ params }) => {
    if (params.url === CART_FILE) scriptId = params.scriptId;
  });
  await session.post("Debugger.enable");

  const { scriptSource } = await session.post("Debugger.getScriptSource", { scriptId });
  const functions = functionsOf(scriptSource);
  const functionAt = (place: Place): CodeFunction | undefined =>
    functions.findLast((each) => contains(each, place));

  const outermostFirst = stacks
    .toSorted((one, other) => other.length - one.length)
    .flatMap((stack) => stack.toReversed())
    .map(({ line, column }) => ({ line: line + HEADER_LINES, column }));
  // A loop that awaits is seldom on the stack.
  const awaiting = functions.filter(({ isGenerator }) => isGenerator);
  const suspects = [...new Set([...outermostFirst.map(functionAt), ...awaiting])].filter(
    (suspect): suspect is CodeFunction => suspect !== undefined && suspect.loops.length > 0,
  );
  const hits = await hitsIn(session, scriptId, suspects);

  // A function that waits for a call to end has no hits, and one that ends has some outside its loops.
  const endless = suspects.flatMap((suspect) => {
    const own = hits.filter((hit) => functionAt(hit) === suspect);
    if (own.length === 0 || own.some(({ isReturn }) => isReturn)) return [];
    return suspect.loops.findLast(({ repeated }) => own.every((hit) => contains(repeated, hit))) ?? [];
  });

  // An empty loop has nowhere to put a breakpoint.
  const around = outermostFirst
    .toReversed()
    .flatMap((place) => functionAt(place)?.loops.findLast((loop) => contains(loop, place)) ?? []);
  return [...endless, ...around].map(({ start }) => ({
    line: start.line - HEADER_LINES,
    column: start.column,
  }));
}

async function hitsIn(session: Session, scriptId: string, functions: CodeFunction[]): Promise<Hit[]> {
  const toLocation = ({ line, column }: Place): Debugger.Location => ({
    scriptId,
    lineNumber: line - 1,
    columnNumber: column,
  });
  const waiting = new Map<string, Hit>();
  const hits: Hit[] = [];
  let lastHit = 0;

  // It fails only when the session is over, which takes the breakpoints away and resumes the cart too.
  const send = (method: string, params?: object): void => void session.post(method, params).catch(() => {});

  async function setBreakpoint({ type, ...location }: Debugger.BreakLocation): Promise<void> {
    const { breakpointId } = await session.post("Debugger.setBreakpoint", { location });
    const place = { line: location.lineNumber + 1, column: location.columnNumber ?? 0 };
    waiting.set(breakpointId, { ...place, isReturn: type === "return" });
  }

  session.on("Debugger.paused", ({ params }) => {
    for (const breakpointId of params.hitBreakpoints ?? []) {
      const hit = waiting.get(breakpointId);
      if (!hit) continue;
      hits.push(hit);
      lastHit = performance.now();
      send("Debugger.removeBreakpoint", { breakpointId });
    }
    send("Debugger.resume");
  });

  const found = await Promise.all(
    functions.map(({ start, end }) =>
      session.post("Debugger.getPossibleBreakpoints", { start: toLocation(start), end: toLocation(end) }),
    ),
  );
  // Two locations may be the same, and the second breakpoint is then refused.
  await Promise.allSettled(found.flatMap(({ locations }) => locations).map(setBreakpoint));

  lastHit = performance.now();
  while (performance.now() - lastHit < WATCH_MILLISECONDS) await sleep(WATCH_MILLISECONDS / 20);
  return hits;
}
