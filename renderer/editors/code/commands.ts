import { AArrowDown, AArrowUp, Redo2, Search, Undo2 } from "lucide-react";
import type { Command } from "../../base/commands/registry";
import { REDO_KEYS, UNDO_KEYS } from "../../base/keyboard/own-keys";
import { FONT_SIZES } from "../../base/preferences/ranges";
import { setPreferences } from "../../base/preferences/store";
import { titled } from "../../model/changes/undo-commands";
import type { Direction } from "../../model/documents/undo-history";
import { fontSize } from "./monaco/options";
import { stepCommands } from "./tuning/stepping";
import { canStep, nextChange, step } from "./undoing";
import { view } from "./view";

/**
 * A command that Monaco carries out. While it has the keyboard it handles the keys itself.
 * The pause lets a menu or the palette close first, since they hold on to the focus until then.
 */
function forward(action: string, command: Omit<Command, "run">): Command {
  return {
    enabled: () => view.getAction(action)?.isSupported() ?? true,
    ...command,
    run() {
      setTimeout(() => {
        view.focus();
        view.trigger("command", action, undefined);
      });
    },
  };
}

function aboutCode(action: string, command: Omit<Command, "run" | "enabled">): Command {
  const isCode = (): boolean => /script$/.test(view.getModel()?.getLanguageId() ?? "");
  return forward(action, { ...command, enabled: isCode });
}

function stepping(direction: Direction, command: Omit<Command, "run">): Command {
  return {
    ...command,
    get title() {
      return titled(command.title, nextChange(direction)?.label);
    },
    enabled: () => canStep(direction),
    run() {
      view.focus();
      step(direction);
    },
  };
}

function resize(size: () => number, command: Omit<Command, "run">): Command {
  return {
    ...command,
    context: "anywhere",
    enabled: () => size() >= FONT_SIZES.smallest && size() <= FONT_SIZES.largest,
    run: () => setPreferences({ codeFontSize: size() }),
  };
}

export const CODE_COMMANDS: Command[] = [
  stepping("undo", {
    id: "edit.undo",
    title: "Undo",
    icon: Undo2,
    keys: UNDO_KEYS,
    context: "workbench",
  }),
  stepping("redo", {
    id: "edit.redo",
    title: "Redo",
    icon: Redo2,
    keys: REDO_KEYS,
    context: "workbench",
  }),
  forward("editor.action.selectAll", { id: "edit.selectAll", title: "Select all", keys: ["Mod+A"] }),
  forward("actions.find", { id: "edit.find", title: "Find…", icon: Search, keys: ["Mod+F"] }),
  forward("editor.action.startFindReplaceAction", { id: "edit.replace", title: "Replace…" }),
  forward("editor.action.commentLine", { id: "edit.comment", title: "Toggle comment", keys: ["Mod+/"] }),
  forward("editor.action.formatDocument", { id: "edit.format", title: "Format file" }),
  forward("editor.action.gotoLine", { id: "edit.goToLine", title: "Go to line…" }),

  aboutCode("editor.action.quickOutline", {
    id: "edit.goToSymbol",
    title: "Go to symbol…",
    keys: ["Mod+Shift+O"],
  }),
  aboutCode("editor.action.revealDefinition", {
    id: "edit.definition",
    title: "Go to definition",
    keys: ["F12"],
  }),
  aboutCode("editor.action.goToReferences", {
    id: "edit.references",
    title: "Find references",
    keys: ["Shift+F12"],
  }),
  aboutCode("editor.action.rename", { id: "edit.rename", title: "Rename symbol…", keys: ["F2"] }),
  ...stepCommands(view),

  resize(() => fontSize() + 1, {
    id: "view.code.larger",
    title: "Larger code",
    icon: AArrowUp,
    keys: ["Mod+Plus", "Mod+="],
  }),
  resize(() => fontSize() - 1, {
    id: "view.code.smaller",
    title: "Smaller code",
    icon: AArrowDown,
    keys: ["Mod+-"],
  }),
  resize(() => FONT_SIZES.usual, { id: "view.code.usual", title: "Code at its usual size", keys: ["Mod+0"] }),
];
