// The runner's own tests. `npm test` runs the first project. The second is slow, or needs a browser or the npm registry.
import { defineConfig } from "vitest/config";

const limits = { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 30_000, interval: 20 } } };

/** Proving the book, here or under Wine, takes longest, so it must not be left until last. */
class BookFirst {
  shard = <File>(files: File[]): File[] => files;
  sort = <File extends { moduleId: string }>(files: File[]): File[] => {
    const isBook = (file: File): number => Number(/(book|book.system|windows.system)\.test\.ts$/.test(file.moduleId));
    return files.toSorted((a, b) => isBook(b) - isBook(a));
  };
}

export default defineConfig({
  root: import.meta.dirname,
  test: {
    // Much of a test is waiting for another process, so three keep two cores busy.
    maxWorkers: 3,
    sequence: { sequencer: BookFirst },
    projects: [
      { test: { ...limits, name: "runner", include: ["**/*.test.ts"], exclude: ["**/*.system.test.ts"] } },
      { test: { ...limits, name: "system", include: ["**/*.system.test.ts"], testTimeout: 900_000 } },
    ],
  },
});
