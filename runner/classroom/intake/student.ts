// One row of the gradebook, before any of its work is read.
import type { TreeNode } from "./tree.ts";

/** What the system that a download came from calls its student, for finding them there again. */
export type Origin =
  | { system: "moodle" }
  /** `prefix` starts the name of each of their files. A link or a text entry is no upload. */
  | { system: "canvas"; prefix: string; uploads: readonly { id: string; name: string }[] }
  | { system: "gradescope"; people: readonly { name: string; ids: readonly string[] }[] };

export interface Student {
  name: string;
  /** From Moodle, Canvas or Gradescope. */
  id?: string;
  late?: boolean;
  /** Where it was found, within the instructor's folder. */
  source: string;
  /** Every file and folder of the download that is theirs. `source` is the first. */
  inputs: readonly string[];
  /** Those files and folders, under the names that the student gave them. */
  parts: readonly TreeNode[];
  /** How many archives were opened on the way to it. */
  nesting: number;
  origin?: Origin;
  /** Nothing that is written about them may hold a name that they chose for an upload. */
  anonymous?: boolean;
  /** Set when they filled in a form, and may have uploaded nothing. */
  entered?: "a link" | "text";
  /** For the instructor, where the row may not be one person. */
  warnings?: readonly string[];
}

export interface Unused {
  source: string;
  reason: string;
}
