// What each kind of download has in common: it is shown a whole folder, and claims what is its own.
import type { Listing } from "../../../book/book.ts";
import { groupBy } from "../names.ts";
import type { Student } from "../student.ts";
import type { TreeNode } from "../tree.ts";

/** A row's paths start at the folder that the layout was shown. */
export type Row = Omit<Student, "source" | "nesting">;

export interface Claim {
  /** Completes "Found …". Absent if the folder only resembles the layout. */
  found?: string;
  rows: readonly Row[];
  /** The members that the rows are made from. */
  taken: readonly TreeNode[];
  /** Members that belong to the layout and to no student. */
  unused?: readonly { node: TreeNode; reason: string }[];
  warnings?: readonly string[];
  /** Set where one student's own files could look the same. */
  slight?: boolean;
}

export interface Setting {
  book: readonly Listing[];
  /** The instructor has said that it is this layout. */
  certain: boolean;
}

export interface Layout {
  name: string;
  claim(members: readonly TreeNode[], setting: Setting): Promise<Claim | undefined>;
}

/** One row for each key, holding everything that the rows with that key held. */
export function joinRows<T extends Row>(rows: readonly T[], keyOf: (row: T) => string): T[] {
  return groupBy(rows, keyOf).map((group) => {
    const [first] = group;
    const uploads = group.flatMap(({ origin }) => (origin?.system === "canvas" ? origin.uploads : []));
    return {
      ...first,
      late: group.find(({ late }) => late)?.late ?? first.late,
      entered: group.find(({ entered }) => entered)?.entered,
      inputs: group.flatMap(({ inputs }) => inputs),
      parts: group.flatMap(({ parts }) => parts),
      origin: first.origin?.system === "canvas" ? { ...first.origin, uploads } : first.origin,
    };
  });
}
