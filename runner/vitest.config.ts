// The runner's own tests. `npm test` runs the first project. The second needs a browser or the npm registry.
import { defineConfig } from "vitest/config";

const limits = { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 30_000, interval: 20 } } };

export default defineConfig({
  root: import.meta.dirname,
  test: {
    maxWorkers: 2,
    projects: [
      { test: { ...limits, name: "runner", include: ["**/*.test.ts"], exclude: ["**/*.system.test.ts"] } },
      { test: { ...limits, name: "system", include: ["**/*.system.test.ts"], testTimeout: 900_000 } },
    ],
  },
});
