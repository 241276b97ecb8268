// The main process of an exported game. Nothing is awaited here: the app gets ready only once this module has run.
import { app } from "electron";
import { startGame } from "./start";

startGame(app.getAppPath());
