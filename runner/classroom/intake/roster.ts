// Works out who handed in what, from whatever mixture of folders and zips an instructor has.
import type { Listing } from "../../book/book.ts";
import { Refusal } from "../../files/refusal.ts";
import { chaptersIn } from "./chapter-folders.ts";
import { contentsOf, type FolderNode, isZip, type TreeNode } from "./tree.ts";
import { openZip, ZIP_LIMITS } from "./zip.ts";

export interface Student {
  name: string;
  /** From Moodle or Canvas. */
  id?: string;
  late?: boolean;
  /** Where it was found, within the instructor's folder. */
  source: string;
  /** One student may have handed in several files. */
  parts: TreeNode[];
  /** How many zips were opened on the way to it. */
  nesting: number;
}

const MOODLE = /^(.+?)_+(\d+)_assignsubmission_[a-z]+/;
const CANVAS = /^(.+?)_(late_)?(\d+)_\d+_./i;
export const OTHER_ARCHIVE = /\.(rar|7z|tar|tgz|gz|xz|bz2)$/i;
/** Folders with names like these are copies of one student's work, and not students. */
const COPY = /kata|workbook|chapter|solution|copy|backup|final|submission|^(old|new|src|v\d+)$|\(\d+\)/i;

function fromLms({ name }: TreeNode): Pick<Student, "name" | "id" | "late"> | undefined {
  const moodle = MOODLE.exec(name);
  if (moodle) return { name: moodle[1] ?? "", id: moodle[2] };
  const canvas = CANVAS.exec(name);
  return canvas ? { name: canvas[1] ?? "", id: canvas[3], late: canvas[2] !== undefined } : undefined;
}

const plainName = (name: string): string =>
  name
    .replace(/\.zip$/i, "")
    .replace(/[-_ ]submission$/i, "")
    .normalize("NFC");

const isCandidate = (node: TreeNode): boolean =>
  node.kind !== "file" || isZip(node) || OTHER_ARCHIVE.test(node.name) || fromLms(node) !== undefined;

export function alone(node: TreeNode): Student {
  return { name: plainName(node.name), ...fromLms(node), source: node.name, parts: [node], nesting: 0 };
}

export async function findStudents(top: TreeNode, book: readonly Listing[]): Promise<Student[]> {
  const students: Student[] = [];

  /** A zip that holds a class stays open while the class is graded. Any other is closed, to be opened in its turn. */
  async function asClass(
    node: TreeNode,
    nesting: number,
    isTop: boolean,
    isOnly: boolean,
  ): Promise<FolderNode | undefined> {
    if (fromLms(node) && !isTop) return undefined;
    const zip =
      node.kind === "file" && isZip(node) && nesting < ZIP_LIMITS.nesting - 1 ? await openZip(node) : undefined;
    const folder = zip ?? (node.kind === "folder" ? node : undefined);
    if (
      folder &&
      !chaptersIn(folder, book) &&
      ((isTop && !zip) || (await holdsClass(folder, isTop || (isOnly && nesting > 0), 0)))
    )
      return folder;
    zip?.close();
    return undefined;
  }

  /** In a zip that was expected to be a class, one folder with work in it is proof enough. Elsewhere it takes two. */
  async function holdsClass(folder: FolderNode, expected: boolean, depth: number): Promise<boolean> {
    if (depth > 8 || chaptersIn(folder, book)) return false;
    const members = contentsOf(folder).filter(isCandidate);
    const [only] = members;
    if (members.some((member) => fromLms(member))) return true;
    if (members.length === 1 && only?.kind === "folder") return holdsClass(only, expected, depth + 1);
    const people = members.filter(
      (member) => !COPY.test(plainName(member.name)) && (expected ? member.kind !== "link" : mayHoldWork(member, 0)),
    );
    return people.length > 1 && people.some((member) => mayHoldWork(member, 0));
  }

  function mayHoldWork(node: TreeNode, depth: number): boolean {
    if (node.kind !== "folder") return isZip(node);
    return (
      depth < 8 &&
      (chaptersIn(node, book) !== undefined || contentsOf(node).some((child) => mayHoldWork(child, depth + 1)))
    );
  }

  async function enrol(folder: FolderNode, path: string, nesting: number): Promise<void> {
    const members = contentsOf(folder).filter(isCandidate);
    const byId = new Map<string, Student>();
    for (const node of members) {
      const source = path + node.name;
      // Whatever is wrong with it is reported when it is graded.
      const inner = await asClass(node, nesting, false, members.length === 1).catch(() => undefined);
      if (inner) {
        await enrol(inner, `${source}/`, nesting + Number(isZip(node)));
        continue;
      }
      const student = { ...alone(node), source, nesting };
      const known = student.id === undefined ? undefined : byId.get(`${student.id} ${student.name}`);
      if (known) Object.assign(known, { parts: [...known.parts, node], late: known.late || student.late });
      else students.push(student);
      if (student.id !== undefined && !known) byId.set(`${student.id} ${student.name}`, student);
    }
  }

  if (top.kind !== "folder" && !isZip(top)) throw new Refusal(`${top.name} is neither a folder nor a zip.`);
  const folder = await asClass(top, 0, true, true).catch((error) =>
    error instanceof Refusal ? undefined : Promise.reject(error),
  );
  if (!folder) return [alone(top)];
  await enrol(folder, "", Number(isZip(top)));
  return students;
}
