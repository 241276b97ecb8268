// The script of the preview's frames: the one that runs the game, and the one in the game's own window.

import { SCREEN_FRAGMENT } from "../messages/screen-messages";
import { shareKeyboard } from "./keyboard";
import { runGame } from "./run-game";
import { serveAsScreen } from "./screens/serve";

if (location.hash === SCREEN_FRAGMENT) serveAsScreen();
else runGame();
shareKeyboard();
