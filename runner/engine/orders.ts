// What the runner sends to a child, and the limits that both sides keep.
import type { SerializedConfig } from "vitest";

/** For one test, hook or import. It matches testTimeout in the workbook's vitest.config.ts. */
export const TEST_LIMIT_MS = 3000;
export const SPEC_LIMIT_MS = 20_000;
export const MEMORY_LIMIT_MB = 512;
export const OUTPUT_LIMIT = 8000;

export type CompiledModule = { code: string } | { syntaxError: string; line: number };

export interface SpecOrder {
  kind: "spec";
  /** A scratch stand-in for the workbook, with the chapter's folder somewhere below it. */
  root: string;
  folder: string;
  /** The node_modules folder that packages come from. */
  packages: string;
  spec: string;
  modules: ReadonlyMap<string, CompiledModule>;
  limitMs: number;
  bail: boolean;
  skip: readonly string[];
}

export type Order = { kind: "start"; config: SerializedConfig } | SpecOrder;
