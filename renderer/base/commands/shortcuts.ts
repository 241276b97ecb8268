import { type Area, focusedArea, followFocus, type KeyContext } from "../keyboard/areas";
import { type KeyPress, matchesKeys } from "../keyboard/keys";
import { belongsToControl, followTabbing, isInModal, isTypeAhead, isUndoOrRedo } from "../keyboard/own-keys";
import { commitDrafts, hasDrafts } from "../ui/drafts";
import { allCommands, type Command, contextOf, isEnabled, perform } from "./registry";

/** The commands that the keys stand for. An area that has a use for them shuts out the workbench's, even while idle. */
function commandsFor(press: KeyPress, area?: Area): Command[] {
  const matching = allCommands().filter(({ keys }) => keys?.some((each) => matchesKeys(press, each)));
  const contexts: KeyContext[] = ["anywhere"];
  if (area) contexts.push(matching.some((command) => contextOf(command) === area) ? area : "workbench");
  return matching.filter((command) => contexts.includes(contextOf(command)));
}

/**
 * Runs the command that the keys stand for in `area`, and says whether they stand for one. With no area, only those
 * that hold anywhere count.
 */
export function runShortcut(press: KeyPress, area?: Area): boolean {
  // What is being typed may enable a command, or change what it works on.
  if (hasDrafts() && commandsFor(press, area).length > 0) commitDrafts();

  const matching = commandsFor(press, area);
  const command = matching.findLast(isEnabled);
  if (command) void perform(command);

  // Ctrl+S with nothing to save must still not reach the browser.
  return command !== undefined || matching.some((other) => contextOf(other) === "anywhere");
}

/** For an editor that listens for keys itself, such as a piano's: whether this one is meant for it. */
export function isKeyForEditor(event: KeyboardEvent): boolean {
  return focusedArea() === "editor" && !belongsToControl(event);
}

let holds = 0;

/** Stops shortcuts, so that nothing changes a document in mid-gesture, until the returned function is called. */
export function holdShortcuts(): () => void {
  holds++;
  return () => holds--;
}

function route(event: KeyboardEvent): void {
  if (holds > 0) {
    event.preventDefault();
    return;
  }
  if (event.isComposing || isInModal(event.target)) return;

  const area = belongsToControl(event) ? undefined : focusedArea();
  if (runShortcut(event, area)) {
    event.preventDefault();
    event.stopPropagation();
  } else if (area && (isUndoOrRedo(event) || (area === "editor" && isTypeAhead(event)))) {
    // The browser would undo the typing in some other box, or choose from the dropdown that was last clicked.
    event.preventDefault();
  }
}

export function listenForShortcuts(): void {
  followFocus();
  followTabbing();
  addEventListener("keydown", route, { capture: true });
}
