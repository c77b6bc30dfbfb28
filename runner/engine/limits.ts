// What a spec may use up before it is stopped.

/** For one test, hook or import. It matches testTimeout in the workbook's vitest.config.ts. */
export const TEST_LIMIT_MS = 3000;
export const SPEC_LIMIT_MS = 20_000;
export const MEMORY_LIMIT_MB = 512;
export const OUTPUT_LIMIT = 8000;
/** For one save. Beyond it, an even spread of them is tried. */
export const MAX_MUTANTS = 500;
