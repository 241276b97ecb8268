/** Carries the ids of commands from the native menu to the page. */
export const COMMAND_CHANNEL = "tortuga:command";

/** Carries a page's wish to raise its own window, or that of its game. */
export const BRING_FORWARD_CHANNEL = "tortuga:bring-forward";
