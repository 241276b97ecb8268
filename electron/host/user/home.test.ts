import os from "node:os";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { makeFolder } from "../../../tests/support/project";
import { findHome } from "./home";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const GERMAN = { ".config/user-dirs.dirs": '# Mine\nXDG_DOCUMENTS_DIR="$HOME/Dokumente"\n' };

test.runIf(process.platform === "linux").each([
  [{ ...GERMAN, "Dokumente/a": "", "Documents/a": "" }, "Dokumente/Tortuga Projects"],
  [{ ...GERMAN, "Dokumente/a": "", "Tortuga Projects/a": "" }, "Tortuga Projects"],
  [{ ...GERMAN, "Documents/a": "" }, "Documents/Tortuga Projects"],
  [{ "Documents/a": "" }, "Documents/Tortuga Projects"],
  [{}, "Tortuga Projects"],
])("in a home with %j, projects go to %s", (files, expected) => {
  const home = makeFolder(files);
  vi.spyOn(os, "homedir").mockReturnValue(home);
  vi.stubEnv("XDG_CONFIG_HOME", undefined);

  expect(findHome("").projects).toBe(path.join(home, expected));
});

test("the shell's answer is taken", () => {
  const documents = makeFolder();
  vi.spyOn(os, "homedir").mockReturnValue(makeFolder());
  expect(findHome("", () => documents).projects).toBe(path.join(documents, "Tortuga Projects"));
});
