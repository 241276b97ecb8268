// `npm run test:electron`: the tests that launch the real thing.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/electron/*.electron.ts"],
    globalSetup: "build/electron-setup.ts",
    // The windows share one keyboard, one pointer and one clipboard.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
});
