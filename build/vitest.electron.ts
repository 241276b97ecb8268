// `npm run test:electron`: the tests that need Electron's runtime and a display.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["tests/**/*.smoke.ts"], testTimeout: 300_000, expect: { poll: { timeout: 30_000 } } },
});
