import type { BuiltProject } from "../bundler/build-project";
import { gameScript } from "./game-script";
import { gamePage } from "./html";
import type { Share } from "./target";

/** What takes the room in a game's page, largest first. Together they are the page's size. */
export async function pageShares(project: BuiltProject): Promise<Share[]> {
  const [{ shares }, page] = [await gameScript(project), await gamePage(project)];
  const rest = shares.reduce((left, { bytes }) => left - bytes, page.length);
  return [...shares, { name: "Page and licences", bytes: rest }].sort(
    (one, other) => other.bytes - one.bytes,
  );
}
