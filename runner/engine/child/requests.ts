// What the runner sends to a child.
import type { SerializedConfig } from "vitest";
import type { Files } from "../../files/files.ts";

export type CompiledModule = { code: string } | { syntaxError: string; line: number };

/** For instrumented code. With no mutant on, the run notes which switches each test passes. */
export interface Mutation {
  mutant?: number;
  maxTicks?: number;
  maxWait?: number;
}

export interface SpecRequest {
  mutation?: Mutation;
  /** Nobody is waiting for it, and the child may be killed at any moment. */
  rehearsal?: boolean;
  kind: "spec";
  /** A scratch stand-in for the workbook, with the chapter's folder somewhere below it. */
  root: string;
  folder: string;
  /** The node_modules folders that packages come from. */
  packages: readonly string[];
  /** The only packages that it may import, if there is such a limit. */
  allowed?: readonly string[];
  spec: string;
  /** The spec as it was written. Vitest takes some settings from its comments. */
  source: string;
  /** By path in the chapter. The compiler's own helpers are here too, by the names that it imports them under. */
  modules: ReadonlyMap<string, CompiledModule>;
  limitMs: number;
  bail: boolean;
  skip: readonly string[];
}

/** A request, before its files are laid out. */
export interface ChildJob {
  chapter: string;
  files: Files;
  request: Omit<SpecRequest, "kind" | "root" | "folder" | "packages">;
}

/** What the next specs are likely to need, going by the last ones. */
export interface Practice {
  imports: readonly string[];
  packages: readonly string[];
}

export type Request = { kind: "start"; config: SerializedConfig; practice: Practice } | SpecRequest;
