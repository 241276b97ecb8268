import type { LucideIcon } from "lucide-react";
import { useContext, useEffect, useRef } from "react";
import { create } from "zustand";
import type { KeyContext } from "../keyboard/areas";
import { commitDrafts } from "../ui/drafts";
import { reportFailure } from "../ui/toasts";
import { IsCovered } from "./Coverable";

/** One thing that the user can do, from a menu, a shortcut, a button or the command palette. */
export interface Command {
  id: string;
  title: string;
  /** The label of the submenu that it is in. */
  submenu?: string;
  icon?: LucideIcon;
  /** Shortcuts such as "Mod+S". The first is the one shown. */
  keys?: string[];
  /** Where its shortcuts hold: in the editor, unless it says. A menu, a button or the palette runs it from anywhere. */
  context?: KeyContext;
  /** Leaves it out of the command palette. */
  hidden?: boolean;
  enabled?(): boolean;
  checked?(): boolean;
  run(): unknown;
}

type CommandSource = () => readonly Command[];

export const useCommandSources = create<{ sources: CommandSource[] }>(() => ({ sources: [] }));

/** Offers commands until the returned function is called. */
export function registerCommands(source: CommandSource): () => void {
  useCommandSources.setState(({ sources }) => ({ sources: [...sources, source] }));
  return () =>
    useCommandSources.setState(({ sources }) => ({ sources: sources.filter((other) => other !== source) }));
}

/** Offers commands for as long as the component is shown. They may close over its latest props. */
export function useCommands(commands: readonly Command[]): void {
  const latest = useRef(commands);
  latest.current = useContext(IsCovered) ? [] : commands;
  useEffect(() => registerCommands(() => latest.current), []);
}

/** Of commands with one id, such as `edit.undo`, the one registered last counts. */
export function allCommands(): Command[] {
  const commands = useCommandSources.getState().sources.flatMap((source) => source());
  return [...new Map(commands.map((command) => [command.id, command])).values()];
}

function findCommand(id: string): Command | undefined {
  return allCommands().find((command) => command.id === id);
}

export function contextOf(command: Command): KeyContext {
  return command.context ?? "editor";
}

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true;
}

/** Takes any value that is being typed, runs the command if it is enabled, and reports its failure. */
export async function perform(command: Command): Promise<void> {
  try {
    commitDrafts();
    if (!isEnabled(command)) return;

    // A profile, or any observer of the page, is told of each command. Clearing keeps the marks from piling up.
    performance.clearMarks(performance.mark(`Command: ${command.title}`).name);
    await command.run();
  } catch (error) {
    reportFailure(error);
  }
}

export async function runCommand(id: string): Promise<void> {
  // A command may close over its document, so it is looked up once that is up to date.
  commitDrafts();
  const command = findCommand(id);
  if (command) await perform(command);
}
