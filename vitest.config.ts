// What plain `npx vitest` and the editor run: the learner's chapters, with the runner's time limit.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["chapters/**/*.spec.ts"], testTimeout: 3000, hookTimeout: 3000 },
});
