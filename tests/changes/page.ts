// The studio's real stores over a real host, with no page to show them.
import { expect, onTestFinished, vi } from "vitest";
import { startHost } from "../support/host";
import { makeFolder } from "../support/project";

const current = vi.hoisted(() => ({ questions: [], answer: "confirm" }));

vi.mock("../../renderer/base/ui/questions", () => ({
  async askChoice(question) {
    current.questions.push(question);
    return current.answer;
  },
}));

/** What the stores have asked the user, and what the user answers. */
export const user = current;

/** By their secrets. A page whose host has gone is never answered again. */
const hosts = new Map();

vi.stubGlobal("addEventListener", () => {});
vi.stubGlobal("fetch", async (route, init) => {
  const host = hosts.get(init.headers["X-Tortuga-Secret"]);
  return host ? host.fetch(new Request(`http://127.0.0.1${route}`, init)) : new Promise(() => {});
});

const MODULES = import.meta.glob([
  "../../renderer/model/{changes,documents,references}/*.ts",
  "../../renderer/model/{following/open,problems/problems,project/store}.ts",
  "../../renderer/base/host/client.ts",
  "../../renderer/editors/palette/{remap,arrangements}.ts",
  "!**/*.test.ts",
]);

/** Starts a host and a new set of stores on the project, as the studio does. All their functions are in the result. */
export async function openPage(root) {
  const { host, secret } = startHost({ home: makeFolder() });
  hosts.set(secret, host);
  vi.resetModules();
  vi.doMock("../../renderer/base/host/launch", () => ({ launch: { secret }, windowId: "test" }));

  const page = {};
  for (const load of Object.values(MODULES)) Object.assign(page, await load());
  await page.openProject(root);
  await page.recoverChanges();
  onTestFinished(() => void hosts.delete(secret));

  return Object.assign(page, {
    /** Waits for the work that the stores have begun by themselves. */
    settle: () => page.inTurn(async () => {}),
    unsaved: () =>
      page
        .dirtyDocuments()
        .map(({ path }) => path)
        .sort(),

    /** Ends as a window does that is closed with its edits unsaved. */
    async close() {
      await page.flushJournal();
      await page.settle();
      expect(page.useJournal.getState().failure).toBeUndefined();
      hosts.delete(secret);
      await host.close();
    },
  });
}
