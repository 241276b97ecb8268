import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const LONGEST = /kills|accessibility|code-editor|tutorial/;

/** The longest files go first, so that none is left to run alone at the end. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (LONGEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

const PACKAGING = "tests/packaging/*.test.ts";

// A limit only ends a test that is stuck, so each leaves room for a machine that is busy with other work.
const LIMITS = {
  testTimeout: 300_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 60_000, interval: 10 } },
};
const IN_A_BROWSER = { ...LIMITS, expect: { poll: { ...LIMITS.expect.poll, interval: 100 } } };

export default defineConfig({
  test: {
    projects: [
      // The engine has no state outside its consoles, so its tests can share a process and load it once.
      { test: { name: "engine", include: ["engine/**/*.test.ts"], isolate: false, ...LIMITS } },
      { test: { name: "unit", include: ["{electron,renderer,build}/**/*.test.ts"], ...LIMITS } },
      {
        test: { name: "end-to-end", include: ["tests/**/*.test.ts"], exclude: [PACKAGING], ...IN_A_BROWSER },
      },
      // These run electron-builder and install from the npm registry, so they have a command of their own.
      { test: { name: "packaging", include: [PACKAGING], ...IN_A_BROWSER } },
    ],
    // One more than two cores, since a test in a browser spends much of its time waiting.
    maxWorkers: 3,
    sequence: { sequencer: LongestFirst },
  },
});
