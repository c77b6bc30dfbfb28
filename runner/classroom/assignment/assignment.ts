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
  /** "zero" gives nothing for a step that was skipped. Without it, whatever is in the folder counts. */
  skipped?: "zero" | "count";
  /** Packages that students may import, besides the runner's own. */
  packages?: readonly string[];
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
  skipped: z.nullish(
    z.pipe(
      z.pipe(
        z.coerce.string(),
        z.transform((text) => text.toLowerCase().replace(/^0$/, "zero")),
      ),
      z.enum(["zero", "count"]),
    ),
  ),
  packages: z.nullish(z.array(z.string().check(z.regex(/^(@[\w.-]+\/)?\w[\w.-]*$/, "must be names of packages")))),
  chapters: z
    .array(
      z.strictObject({ name: scalar, from: z.nullish(scalar), through: z.nullish(scalar), points: z.nullish(scalar) }),
    )
    .check(z.minLength(1)),
});

export function assigned(
  listing: Listing,
  through: number = listing.stepFolders.length,
  points?: number,
  from = 1,
): Assigned {
  if (from > through) throw new Refusal(`${listing.name} cannot go from step ${from} back to step ${through}.`);
  return { listing, from, through, points: points ?? (through - from + 1) * POINTS_A_STEP };
}

/** As in "wallet", "wallet:6" and "wallet:4-6". A step's id may have hyphens in it too. */
export function assignedBy(book: Book, typed: string): Assigned {
  const [, name = typed, steps] = /^(.{2,}?)\s*:\s*([^:\\/]+)$/.exec(typed.trim()) ?? [];
  const listing = refuseDojo(findChapter(book, name));
  if (steps === undefined) return assigned(listing);
  const isStep = (text: string): boolean =>
    /^\d+$/.test(text) ||
    listing.stepFolders.some((folder) => [folder, folder.replace(/^\d+-/, "")].includes(text.toLowerCase()));
  const ranges = [...steps.matchAll(/\s*(?:[-–]|\.\.| to )\s*/g)].map(({ 0: dash, index }) => [
    steps.slice(0, index),
    steps.slice(index + dash.length),
  ]);
  const [first = "1", last = steps] = (isStep(steps) ? undefined : ranges.find((ends) => ends.every(isStep))) ?? [];
  return assigned(listing, stepNumberIn(listing, last), undefined, stepNumberIn(listing, first));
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
  const { data, refuse } = parseYaml(bytes, shownAs, schema, tidy, ["title"]);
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
    const named = at([...path, "name"], () => assignedBy(book, String(entry.name)));
    const { listing } = named;
    if (chapters.some((other) => other.listing === listing)) throw refuse(path, `${listing.name} is assigned twice.`);
    const [from, through] = (["from", "through"] as const).map((end) =>
      at([...path, end], () => stepNumberIn(listing, String(entry[end] ?? named[end]))),
    );
    const points = entry.points === null || entry.points === undefined ? undefined : String(entry.points).trim();
    if (points !== undefined && !isPoints(points)) {
      throw refuse([...path, "points"], `"${points}" is not a number of points. Write it as in 50 or 12.5.`);
    }
    chapters.push(at(path, () => assigned(listing, through, points === undefined ? undefined : Number(points), from)));
  }
  return {
    title: String(data.title ?? titleFor(chapters)),
    due,
    skipped: data.skipped ?? undefined,
    packages: data.packages ?? undefined,
    chapters,
  };
}

/** Names of settings may be in any case, and a chapter may be just its name. */
function tidy(raw: unknown): unknown {
  if (Array.isArray(raw)) return raw.map((entry) => tidyChapter(entry));
  if (typeof raw !== "object" || raw === null) return raw;
  return Object.fromEntries(
    Object.entries(raw).map(([key, value]) => [
      key.trim().toLowerCase(),
      /^\s*packages/i.test(key) ? value : tidy(value),
    ]),
  );
}

/** To YAML, "wallet: 6" is a setting called wallet. */
function tidyChapter(entry: unknown): unknown {
  if (typeof entry === "string") return { name: entry };
  const [only, ...more] = Object.entries(entry ?? {});
  const isShorthand =
    only && more.length === 0 && typeof only[1] !== "object" && !/^(name|from|through|points)$/i.test(only[0].trim());
  return isShorthand ? { name: only.join(":") } : tidy(entry);
}

export function titleFor(chapters: readonly Assigned[]): string {
  return `Kata Workbook: ${chapters.map(({ listing }) => listing.name).join(", ")}`;
}

export function assignmentText({ title, due, skipped, packages, chapters }: Assignment): string {
  const entries = chapters.map(({ listing, from, through, points }) => ({
    name: listing.name,
    ...(from > 1 && { from }),
    ...(through < listing.stepFolders.length && { through }),
    points,
  }));
  const guide = [
    "# Edit this freely. A due date looks like 2027-01-15 or 2027-01-15 17:00.",
    '# "through: 6" under a chapter assigns only its first six steps, and "from: 4" leaves out the first three.',
  ];
  return `${guide.join("\n")}\n${stringify({ format: ASSIGNMENT_FORMAT, title, due: due?.text, skipped, packages, chapters: entries })}`;
}
