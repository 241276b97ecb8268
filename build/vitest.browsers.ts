// `npm run test:browsers`: the same tests in Firefox and in WebKit.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: ["firefox", "webkit"].map((name) => ({
      test: {
        name,
        include: ["tests/browsers/*.browser.ts"],
        env: { TESTED_BROWSER: name },
        testTimeout: 300_000,
        hookTimeout: 120_000,
        expect: { poll: { timeout: 60_000, interval: 100 } },
      },
    })),
    maxWorkers: 2,
  },
});
