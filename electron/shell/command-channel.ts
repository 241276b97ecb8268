/** Carries the ids of commands from the native menu to the page. Nothing travels the other way. */
export const COMMAND_CHANNEL = "tortuga:command";
