// How the command tells the Electron shell what to open.
import * as z from "zod";
import type { Target } from "../host";

export interface WindowRequest {
  target: Target;
  /** The size of the page, for a window that shows the game alone. */
  size?: { width: number; height: number };
}

/** The shell prints this line once it has a window. Ending badly before that is a failure to start. */
export const WINDOW_OPENED = "tortuga: window opened";

const FLAG = "--tortuga-window=";

const optionalText = z.string().optional();

const REQUEST: z.ZodType<WindowRequest> = z.object({
  target: z.object({
    project: optionalText,
    wad: optionalText,
    view: z.enum(["play", "tile"]).optional(),
    open: optionalText,
    as: z.enum(["sprite", "shader"]).optional(),
    playground: optionalText,
    tile: optionalText,
    width: optionalText,
  }),
  size: z.object({ width: z.number().positive(), height: z.number().positive() }).optional(),
});

export function checkRequest(value: unknown): WindowRequest | undefined {
  return REQUEST.safeParse(value).data;
}

/** Encoded, since Chromium takes some arguments for addresses and Windows mangles quotes. */
export function requestArgument(request: WindowRequest): string {
  return FLAG + Buffer.from(JSON.stringify(request)).toString("base64url");
}

export function requestIn(args: readonly string[]): WindowRequest | undefined {
  const encoded = args.find((argument) => argument.startsWith(FLAG))?.slice(FLAG.length);
  try {
    return checkRequest(JSON.parse(Buffer.from(encoded ?? "", "base64url").toString()));
  } catch {
    return undefined;
  }
}
