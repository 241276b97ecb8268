// What the subcommands that open a window share.
import { type Command, Option } from "commander";
import type { Launch } from "../host/contract";
import { somePath, wholeNumber } from "./options";

export interface WindowOptions {
  browser?: boolean;
  open: boolean;
  port?: number;
}

export const WINDOW_OPTIONS = ["browser", "open", "port"];

export function withWindowOptions(command: Command): Command {
  return command
    .option("--browser", "use a web browser instead of the app's own window")
    .option("--no-open", "print the address, and leave opening it to you (implies --browser)")
    .option(
      "--port <number>",
      "the port on 127.0.0.1; 0 picks a free one (implies --browser)",
      wholeNumber(0, 65535),
    );
}

/** For a viewer, which then opens no window. */
export function screenshotOption(): Option {
  const option = new Option("--screenshot <file>", "write the whole picture as a PNG instead");
  return option.argParser(somePath).conflicts(WINDOW_OPTIONS);
}

export async function openWindow(
  launch: Omit<Launch, "secret">,
  { browser = false, open, port }: WindowOptions,
  size?: { width: number; height: number },
): Promise<void> {
  const { openStudio } = await import("../host/open-studio");
  await openStudio(launch, { browser: browser || !open || port !== undefined, open, port, window: size });
}
