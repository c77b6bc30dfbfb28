// Works out who handed in what, from whatever an instructor has: a class, or one student's work.
import type { Listing } from "../../book/book.ts";
import { Refusal } from "../../files/refusal.ts";
import { beside, type Home, homeIn } from "./chapter-folders.ts";
import {
  addRows,
  claimDownloads,
  type Enrolment,
  enrol,
  enter,
  type LayoutChoice,
  type Place,
  type Roster,
  shapesOf,
  signed,
} from "./enrolment.ts";
import { joinRows } from "./layouts/layout.ts";
import { plainRows } from "./layouts/plain.ts";
import { nameFromFile, someOf } from "./names.ts";
import { type Shape, shapeOf } from "./shape.ts";
import type { Student } from "./student.ts";
import { folderHolding, isArchive, mayHoldWork, type TreeNode } from "./tree.ts";

export function alone(node: TreeNode): Student {
  return { name: nameFromFile(node.name), source: node.name, inputs: [node.name], parts: [node], nesting: 0 };
}

/** An archive that holds a class stays open while the class is graded. */
export async function findClass(top: TreeNode, book: readonly Listing[], choice?: LayoutChoice): Promise<Roster> {
  if (top.kind !== "folder" && !isArchive(top)) throw new Refusal(`${top.name} is not a folder, a zip or a .tar.gz.`);
  const all: Enrolment = { book, choice, layouts: [], students: [], unused: [], warnings: [] };
  const place = choice === "one" ? undefined : await enter(top, "", 0);
  if (place && (await isClass(top, place, all))) await enrol(place, all, true);
  else {
    const lone = { folder: folderHolding("", [top]), path: "", nesting: 0 };
    const shape = await shapeOf(top, 0, book);
    const unclaimed = await claimDownloads(lone, [top], all);
    addRows(lone, plainRows(unclaimed.map((node) => signed(node, shape))), all);
    all.layouts = ["one student's work"];
  }
  // The same student may be in two downloads, such as a first one and one with the late work.
  const students = joinRows(all.students, ({ origin, id, name, source }) =>
    origin && id ? `${origin.system} ${id} ${name}` : `/${source}`,
  );
  const warnings = new Set([...all.warnings, ...students.flatMap((student) => student.warnings ?? [])]);
  return { layouts: [...new Set(all.layouts)], students, unused: all.unused, warnings: [...warnings] };
}

/** Whether what the instructor named is a class, and not one student's work. */
async function isClass(top: TreeNode, place: Place, all: Enrolment): Promise<boolean> {
  const { folder, nesting } = place;
  const home = homeIn(folder, all.book);
  if (all.choice || (!home && top.kind === "folder")) return true;
  const whole = await shapeOf(folder, nesting, all.book);
  if (whole.holds === "download" && !(whole.slight && home)) return true;
  const shapes = await shapesOf(beside(folder, home).filter(mayHoldWork), nesting, all.book);
  const working = shapes.filter(({ shape }) => shape.holds !== "nothing");
  if (home) return outnumbers(working, home, top, all);
  const [first, second] = shapes;
  if (!second)
    return first?.node.kind === "folder"
      ? isClass(top, { ...place, folder: first.node }, all)
      : first?.shape.holds === "several";
  if (working.length === 1)
    all.warnings.push(
      `Only ${working[0]?.node.name} holds any work. If ${top.name} is one student's, add --layout one.`,
    );
  return working.length > 0;
}

/** A class's folder may have the instructor's own workbook in it, or a stray file with a chapter's name. */
function outnumbers(
  working: readonly { node: TreeNode; shape: Shape }[],
  { kind }: Home,
  top: TreeNode,
  all: Enrolment,
): boolean {
  const folders = working.filter(({ node }) => node.kind === "folder");
  const isDownload = working.some(({ shape }) => shape.holds === "download" && !shape.slight);
  if (kind === "workbook" ? folders.length > 1 : isDownload || working.length > 1 || folders.length > 0) return true;
  if (working.length > 1 || folders.length > 0 || isDownload)
    all.warnings.push(
      `${top.name} was graded as one student's workbook, without ${someOf(working.map(({ node }) => node.name))}. If those are students, add --layout students.`,
    );
  return false;
}
