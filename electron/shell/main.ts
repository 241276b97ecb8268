// The Electron main process. Nothing is awaited here: the app gets ready only once this module has run.
import { startShell } from "./start";

startShell(process.argv);
