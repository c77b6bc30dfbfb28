// What each command's file exports as `run`.

export interface Flags {
  json?: boolean;
  watch?: boolean;
  yes?: boolean;
  port?: string;
  due?: string;
  title?: string;
  gradescope?: boolean;
  assignment?: string;
  layout?: string;
  gradebook?: string;
  column?: string;
}

/** Resolves to the exit code. */
export type Action = (words: readonly string[], flags: Flags) => Promise<number>;
