// What the runner sends to a child.
import type { SerializedConfig } from "vitest";

export type CompiledModule = { code: string } | { syntaxError: string; line: number };

export interface SpecRequest {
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

export type Request = { kind: "start"; config: SerializedConfig } | SpecRequest;
