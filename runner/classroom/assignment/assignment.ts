// assignment.yaml: what is assigned, for how many points, and by when.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import * as z from "zod/mini";
import { type Book, findChapter, type Listing, refuseDojo, stepNumberIn } from "../../book/book.ts";
import type { Assigned } from "../../desk/overview.ts";
import { Refusal } from "../../files/refusal.ts";
import { parseYaml } from "../../files/yaml.ts";
import { type Due, parseDue } from "./due.ts";

export const ASSIGNMENT_FILE = "assignment.yaml";
const ASSIGNMENT_FORMAT = 1;
const POINTS_A_STEP = 10;

export interface Assignment {
  title: string;
  due?: Due;
  chapters: readonly Assigned[];
}

const scalar = z.union([z.string(), z.number()], "must be text or a number");
const schema = z.strictObject({
  format: z.optional(
    z.literal(
      [ASSIGNMENT_FORMAT, `${ASSIGNMENT_FORMAT}`],
      `must be ${ASSIGNMENT_FORMAT}. A higher number needs a newer Kata Workbook`,
    ),
  ),
  title: z.nullish(scalar),
  due: z.nullish(scalar),
  chapters: z
    .array(z.strictObject({ name: scalar, through: z.nullish(scalar), points: z.nullish(scalar) }))
    .check(z.minLength(1)),
});

export function assigned(
  listing: Listing,
  through: number = listing.stepFolders.length,
  points: number = through * POINTS_A_STEP,
): Assigned {
  return { listing, through, points };
}

export const isPoints = (text: string): boolean => /^\d{1,9}(\.\d+)?$/.test(text);

export function findAssignmentFile(root: string): string | undefined {
  const [name, other] = readdirSync(root).filter((file) => /^assignment\.ya?ml$/i.test(file));
  if (other) throw new Refusal(`There are two assignments here, ${name} and ${other}. Keep one.`);
  return name;
}

export function readAssignment(root: string, book: Book): Assignment | undefined {
  const name = findAssignmentFile(root);
  return name === undefined ? undefined : parseAssignment(readFileSync(join(root, name)), name, book);
}

export function parseAssignment(bytes: Buffer, shownAs: string, book: Book): Assignment {
  const { data, refuse } = parseYaml(bytes, shownAs, schema, tidy);
  const at = <T>(path: PropertyKey[], read: () => T): T => {
    try {
      return read();
    } catch (error) {
      throw error instanceof Refusal ? refuse(path, error.message) : error;
    }
  };
  const due = data.due ? parseDue(String(data.due)) : undefined;
  if (typeof due === "string") throw refuse(["due"], due);

  const chapters: Assigned[] = [];
  for (const [index, entry] of data.chapters.entries()) {
    const path = ["chapters", index];
    const listing = at([...path, "name"], () => refuseDojo(findChapter(book, String(entry.name))));
    if (chapters.some((other) => other.listing === listing)) throw refuse(path, `${listing.name} is assigned twice.`);
    const through = at([...path, "through"], () =>
      entry.through === null || entry.through === undefined ? undefined : stepNumberIn(listing, String(entry.through)),
    );
    const points = entry.points === null || entry.points === undefined ? undefined : String(entry.points).trim();
    if (points !== undefined && !isPoints(points)) {
      throw refuse([...path, "points"], `"${points}" is not a number of points. Write it as in 50 or 12.5.`);
    }
    chapters.push(assigned(listing, through, points === undefined ? undefined : Number(points)));
  }
  return { title: String(data.title ?? titleFor(chapters)), due, chapters };
}

/** Names of settings may be in any case, and a chapter may be just its name. */
function tidy(raw: unknown): unknown {
  if (Array.isArray(raw)) return raw.map((entry) => (typeof entry === "string" ? { name: entry } : tidy(entry)));
  if (typeof raw !== "object" || raw === null) return raw;
  return Object.fromEntries(Object.entries(raw).map(([key, value]) => [key.trim().toLowerCase(), tidy(value)]));
}

export function titleFor(chapters: readonly Assigned[]): string {
  return `Kata Workbook: ${chapters.map(({ listing }) => listing.name).join(", ")}`;
}

export function assignmentText({ title, due, chapters }: Assignment): string {
  const entries = chapters.map(({ listing, through, points }) => ({
    name: listing.name,
    ...(through < listing.stepFolders.length && { through }),
    points,
  }));
  const guide = [
    "# Edit this freely. A due date looks like 2027-01-15 or 2027-01-15 17:00.",
    '# "through: 6" under a chapter assigns only its first six steps.',
  ];
  return `${guide.join("\n")}\n${stringify({ format: ASSIGNMENT_FORMAT, title, due: due?.text, chapters: entries })}`;
}
