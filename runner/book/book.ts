// The table of contents: which chapters there are, in what order, and what people may call them.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import leven from "leven";
import * as z from "zod/mini";
import { DOJO_FILE, LESSON_FILE } from "../files/files.ts";
import { readIfThere, unlessMissing } from "../files/folder.ts";
import { Refusal } from "../files/refusal.ts";
import { parseYaml } from "../files/yaml.ts";
import { DOJO_STEP } from "./dojo.ts";

export const CHAPTER_FORMAT = 1;
export const STEP_FOLDER = /^\d{2,}-[a-z0-9][a-z0-9-]*$/;

const chapterSchema = z.strictObject({
  format: z.literal(CHAPTER_FORMAT, `must be ${CHAPTER_FORMAT}. A higher number needs a newer Kata Workbook`),
  title: z.string().check(z.minLength(1)),
  order: z.number(),
  aliases: z._default(z.array(z.string()), []),
  subject: z._default(z.string(), "code"),
  kata: z._default(z.boolean(), false),
  commands: z._default(z.array(z.string()), []),
});

/** What is known of a chapter without reading its steps. */
export interface Listing extends z.infer<typeof chapterSchema> {
  name: string;
  folder: string;
  lessonFile: string;
  stepFolders: readonly string[];
  dojo?: boolean;
}

export interface Book {
  chapters: readonly Listing[];
  /** The learner's own practice folders. */
  dojos: readonly Listing[];
  /** Chapters whose chapter.yaml cannot be read. They must not keep the others from opening. */
  unreadable: ReadonlyMap<string, Refusal>;
}

/** Each root holds solutions/ and chapters/. Where two have the same chapter, the first wins. */
export function readBook(roots: readonly string[]): Book {
  const chapters = new Map<string, Listing>();
  const unreadable = new Map<string, Refusal>();
  const dojos = roots.slice(0, 1).flatMap(readDojos);
  for (const root of roots) {
    const entries = unlessMissing(() => readdirSync(join(root, "solutions"), { withFileTypes: true })) ?? [];
    for (const { name } of entries.filter((entry) => !entry.isFile() && !entry.name.startsWith("."))) {
      // A chapter that comes with an update does not take over a dojo of the same name.
      if (chapters.has(name) || unreadable.has(name) || dojos.some((dojo) => dojo.name === name)) continue;
      try {
        chapters.set(name, readListing(root, name));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        unreadable.set(name, error);
      }
    }
  }
  return {
    chapters: [...chapters.values()].sort(
      (a, b) => Number(a.kata) - Number(b.kata) || a.order - b.order || (a.name < b.name ? -1 : 1),
    ),
    dojos,
    unreadable,
  };
}

function readDojos(root: string): Listing[] {
  return (unlessMissing(() => readdirSync(join(root, "chapters"))) ?? [])
    .filter((name) => existsSync(join(root, "chapters", name, DOJO_FILE)))
    .sort()
    .map((name) => ({
      ...chapterSchema.parse({ format: CHAPTER_FORMAT, title: "Your own problem", order: 0 }),
      name,
      dojo: true,
      folder: join(root, "solutions", name),
      lessonFile: join(root, "chapters", name, LESSON_FILE),
      stepFolders: [DOJO_STEP],
    }));
}

/** `reserved` are the words that the command line uses for other things. */
export function requireName(name: string, what: string, reserved: readonly string[] = []): void {
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name) || name.length > 100)
    throw new Refusal(`"${name}" cannot name a ${what}. Use small letters, digits and hyphens, as in "linked-list".`);
  if (reserved.includes(name)) throw new Refusal(`"${name}" is a word that kata uses itself. Choose another name.`);
  if (/^(con|prn|aux|nul|com\d|lpt\d)$/.test(name) && what === "dojo")
    throw new Refusal(`Windows cannot have a folder called "${name}". Choose another name.`);
}

/** For the commands that need a solution behind the folder. */
export function refuseDojo(listing: Listing): Listing {
  if (listing.dojo) throw new Refusal(`${listing.name} is a dojo, which has no steps and no solution.`);
  return listing;
}

function readListing(root: string, name: string): Listing {
  const folder = join(root, "solutions", name);
  const shownAs = `solutions/${name}/chapter.yaml`;
  const bytes = readIfThere(join(folder, "chapter.yaml"));
  if (!bytes) throw new Refusal(`${shownAs} is missing.`);
  return {
    ...parseYaml(bytes, shownAs, chapterSchema, undefined, ["title"]).data,
    name,
    folder,
    lessonFile: join(root, "chapters", name, LESSON_FILE),
    stepFolders: readdirSync(folder)
      .filter((step) => STEP_FOLDER.test(step))
      .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10)),
  };
}

/** Takes a name in any case, an alias, or a path such as chapters/wallet/. A typo may also be meant for `others`. */
export function findChapter(book: Book, typed: string, others: readonly string[] = []): Listing {
  const parts = typed.trim().toLowerCase().split(/[\\/]/).filter(Boolean);
  const inside = parts.findLastIndex((part) => part === "chapters" || part === "solutions");
  const wanted = (inside >= 0 ? parts[inside + 1] : parts.at(-1)) ?? "";
  const unreadable = book.unreadable.get(wanted);
  if (unreadable) throw unreadable;
  const found =
    [...book.chapters, ...book.dojos].find(({ name }) => name.toLowerCase() === wanted) ??
    book.chapters.find(({ aliases }) => aliases.some((alias) => alias.toLowerCase() === wanted));
  if (found) return found;

  const [nearest] = [...[...book.chapters, ...book.dojos].flatMap(({ name, aliases }) => [name, ...aliases]), ...others]
    .filter(
      (name) => leven(name, wanted) <= Math.max(2, wanted.length / 3) || (wanted.length > 2 && name.startsWith(wanted)),
    )
    .sort((a, b) => leven(a, wanted) - leven(b, wanted));
  const help = nearest
    ? `Did you mean "${nearest}"?`
    : `The chapters are: ${book.chapters.map(({ name }) => name).join(", ")}.`;
  throw new Refusal(`There is no chapter called "${typed}". ${help}`);
}

/** Takes a step's number, id or folder name. */
export function stepNumberIn({ name, stepFolders }: Listing, typed: string): number {
  const wanted = typed.trim().toLowerCase();
  const index = stepFolders.findIndex(
    (folder, at) => Number(wanted) === at + 1 || wanted === folder || wanted === folder.replace(/^\d+-/, ""),
  );
  if (index < 0)
    throw new Refusal(`${name} has no step "${typed}". Its steps are numbered 1 to ${stepFolders.length}.`);
  return index + 1;
}
