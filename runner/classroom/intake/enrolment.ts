// Reads a class's folder, level by level. Every input goes to exactly one row, or is listed as unused with its reason.
import type { Listing } from "../../book/book.ts";
import { Refusal } from "../../files/refusal.ts";
import { openArchive } from "./archive.ts";
import { homeIn } from "./chapter-folders.ts";
import { DOWNLOADS, isShadow } from "./layouts/downloads.ts";
import type { Row } from "./layouts/layout.ts";
import { plainRows, type Signed } from "./layouts/plain.ts";
import { someOf } from "./names.ts";
import { type Reading, readingsOf } from "./sections.ts";
import { type Shape, shapeOf } from "./shape.ts";
import { reasonForStray } from "./strays.ts";
import type { Student, Unused } from "./student.ts";
import type { FolderNode, TreeNode } from "./tree.ts";
import { ZIP_LIMITS } from "./zip.ts";

/** The instructor's answers to whatever can be ambiguous. */
export const LAYOUT_CHOICES = ["one", "students", "sections", "canvas"] as const;
export type LayoutChoice = (typeof LAYOUT_CHOICES)[number];

export interface Roster {
  /** Each completes "Found …". */
  layouts: string[];
  students: Student[];
  unused: Unused[];
  warnings: string[];
}

export interface Place {
  folder: FolderNode;
  /** Empty, or ending in a slash. */
  path: string;
  nesting: number;
  /** The entries of an archive that are in no folder of it. */
  escaping?: readonly string[];
}

export interface Enrolment extends Roster {
  book: readonly Listing[];
  choice?: LayoutChoice;
}

export async function enter(node: TreeNode, path: string, nesting: number): Promise<Place | undefined> {
  if (node.kind === "folder") return { folder: node, path, nesting };
  // The students' own archives have to fit inside it.
  if (node.kind === "link" || nesting >= ZIP_LIMITS.nesting - 1) return undefined;
  const folder = await openArchive(node, nesting).catch((error) =>
    error instanceof Refusal ? undefined : Promise.reject(error),
  );
  return folder && { folder, path, nesting: nesting + 1, escaping: folder.escaping };
}

export async function shapesOf(
  nodes: readonly TreeNode[],
  nesting: number,
  book: readonly Listing[],
): Promise<{ node: TreeNode; shape: Shape }[]> {
  const shapes = [];
  for (const node of nodes) shapes.push({ node, shape: await shapeOf(node, nesting, book) });
  return shapes;
}

export const signed = (node: TreeNode, shape: Shape): Signed => ({
  node,
  signedAs: shape.holds === "work" ? shape.signedAs : undefined,
});

export function addRows({ path, nesting }: Place, rows: readonly Row[], all: Enrolment): void {
  for (const row of rows) {
    const inputs = row.inputs.map((input) => path + input);
    all.students.push({ ...row, inputs, source: inputs[0] ?? path, nesting });
  }
}

/** Returns the members that no layout claimed. */
export async function claimDownloads(
  place: Place,
  members: readonly TreeNode[],
  all: Enrolment,
): Promise<readonly TreeNode[]> {
  let left = members;
  // Only Canvas's names can be there by chance, so only they are overruled.
  const overruled = all.choice === "students" || all.choice === "sections" ? "canvas" : undefined;
  for (const layout of DOWNLOADS.filter(({ name }) => name !== overruled)) {
    const claim = await layout.claim(left, { book: all.book, certain: all.choice === layout.name });
    if (!claim) continue;
    if (claim.found) all.layouts.push(claim.found);
    addRows(place, claim.rows, all);
    all.warnings.push(...(claim.warnings ?? []));
    all.unused.push(...(claim.unused ?? []).map(({ node, reason }) => ({ source: place.path + node.name, reason })));
    const gone = new Set([...claim.taken, ...(claim.unused ?? []).map(({ node }) => node)]);
    left = left.filter((node) => !gone.has(node));
  }
  return left;
}

export async function enrol(place: Place, all: Enrolment, isTop: boolean): Promise<void> {
  const { folder, path, nesting } = place;
  const members = folder.children().toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const unclaimed = await claimDownloads(
    place,
    members.filter((node) => !isShadow(node)),
    all,
  );
  const candidates: TreeNode[] = [];
  for (const node of [...unclaimed, ...members.filter(isShadow)]) {
    const reason = reasonForStray(node, members, all.book);
    if (reason) all.unused.push({ source: path + node.name, reason });
    else candidates.push(node);
  }
  all.unused.push(
    ...(place.escaping ?? []).map((entry) => ({ source: `${path}${entry}`, reason: "It points outside its archive." })),
  );

  const shapes = await shapesOf(candidates, nesting, all.book);
  const readings = readingsOf(shapes.map(({ shape }) => shape));
  const isOnly = candidates.length === 1 && unclaimed.length === members.filter((node) => !isShadow(node)).length;
  const students: Signed[] = [];
  const doubts = new Map<string, string>();
  for (const { node, shape } of shapes) {
    // What a zip of a class was wrapped in is no student, and no section either.
    const wraps =
      isOnly &&
      (!isTop || nesting > 0) &&
      node.kind === "folder" &&
      !homeIn(node, all.book) &&
      (all.choice === undefined || shape.holds !== "work");
    const reading = wraps
      ? undefined
      : readingFor(shape, readings.get(shape), all.choice, isOnly && node.kind === "file");
    const inner = wraps || reading?.as === "section" ? await enter(node, `${path}${node.name}/`, nesting) : undefined;
    if (reading && !reading.sure) {
      const doubt = doubtAbout(path, shape, inner !== undefined);
      if (inner) all.warnings.push(doubt);
      else doubts.set(node.name, doubt);
    }
    if (!inner) students.push(signed(node, shape));
    else if (all.choice === "sections" && !wraps && shape.holds === "several") await enrolAsStudents(inner, all);
    else await enrol(inner, all, false);
  }
  if (students.length > 0) all.layouts.push("plain folders and archives");
  const rows = plainRows(students).map((row) => ({
    ...row,
    warnings: [...(row.warnings ?? []), ...row.inputs.flatMap((input) => doubts.get(input) ?? [])],
  }));
  addRows(place, rows, all);
}

/** The instructor's "sections" is about one level. The folders in a section are students. */
function enrolAsStudents(place: Place, all: Enrolment): Promise<void> {
  return enrol(place, { ...all, choice: "students" }, false);
}

function readingFor(
  shape: Shape,
  guess: Reading | undefined,
  choice: LayoutChoice | undefined,
  isOnlyArchive: boolean,
): Reading | undefined {
  if (shape.holds === "download")
    return { as: !shape.slight || isOnlyArchive || choice === "canvas" ? "section" : "student", sure: true };
  if (choice === "students") return undefined;
  return guess && choice === "sections" ? { as: "section", sure: true } : guess;
}

function doubtAbout(path: string, shape: Shape, split: boolean): string {
  const holds = `${path}${shape.name} has work in ${someOf(shape.holds === "several" ? shape.members.map(({ name }) => name) : [])}`;
  return split
    ? `${holds}, which were taken for different students. If they are one student's, add --layout students.`
    : `${holds}, which were taken for one student's. If they are different students, add --layout sections.`;
}
