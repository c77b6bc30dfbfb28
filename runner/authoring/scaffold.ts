// `kata new`: starts a chapter, or adds a step to one. What it writes passes `kata verify` as it stands.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Book, CHAPTER_FORMAT, findChapter, type Listing, readBook, requireName } from "../book/book.ts";
import { after, before, type StepKind } from "../book/chapter.ts";
import { withSection } from "../book/lesson.ts";
import { readChapter } from "../book/steps.ts";
import { filesOf, LESSON_FILE, overlay } from "../files/files.ts";
import { writeFolder, writeWhole } from "../files/folder.ts";
import { Refusal } from "../files/refusal.ts";
import { decode } from "../files/text.ts";
import { type Template, templateFor } from "./templates.ts";

const FIRST_STEPS: [id: string, kind: StepKind][] = [
  ["double", "given"],
  ["is-even", "write"],
  ["at-least-zero", "harden"],
];

const titleOf = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
const folderOf = (number: number, id: string): string => `${String(number).padStart(2, "0")}-${id}`;
const sectionOf = (number: number, id: string, { lesson }: Template): string =>
  `## ${number}. ${titleOf(id)}\n\n${lesson}`;

/** `reserved` are the words that the command line uses for other things. */
export function newChapter(
  root: string,
  book: Book,
  name: string,
  reserved: readonly string[],
  steps = FIRST_STEPS,
): void {
  requireName(name, "chapter", reserved);
  for (const [id] of steps) requireName(id, "step");
  // The katas have common names, and an author's own chapter comes before them.
  const taken = book.chapters.find(
    (chapter) => !chapter.kata && (chapter.name === name || chapter.aliases.includes(name)),
  );
  if (taken)
    throw new Refusal(`"${name}" is the ${taken.name} chapter already. To add a step to it, name the step too.`);
  const present = ["solutions", "chapters"].find((folder) => existsSync(join(root, folder, name)));
  if (present) throw new Refusal(`${present}/${name} exists already, and has been left alone.`);

  const order = Math.max(0, ...book.chapters.map((chapter) => chapter.order)) + 10;
  const solutions: Record<string, string> = {
    "chapter.yaml": `format: ${CHAPTER_FORMAT}\ntitle: "${titleOf(name)}"\norder: ${order}\n`,
  };
  const sections = steps.map(([id, kind], index) => {
    const folder = folderOf(index + 1, id);
    const template = templateFor(kind, `${folder}.spec.ts`, `${id}.ts`);
    for (const [path, text] of Object.entries(template.files)) solutions[`${folder}/${path}`] = text;
    return sectionOf(index + 1, id, template);
  });
  const lesson = [
    `# ${titleOf(name)}\n\nSay here what the reader will build, and why.\n`,
    ...sections,
    "## Recap\n\nSay here what they have learned.\n",
  ].join("\n");
  writeFolder(join(root, "solutions", name), filesOf(solutions));
  const start = before(readChapter(findChapter(readBook([root]), name)).steps, 1);
  writeFolder(join(root, "chapters", name), overlay(start, filesOf({ [LESSON_FILE]: lesson })));
}

/** Returns the new step's folder. */
export function newStep(root: string, listing: Listing, typed: string, kind: StepKind): string {
  if (listing.folder !== join(root, "solutions", listing.name)) {
    throw new Refusal(
      `${listing.name} comes from the installed package, so it cannot take a new step here. Start a chapter of your own.`,
    );
  }
  const id = typed.replace(/^\d+-/, "");
  requireName(id, "step");
  const { steps } = readChapter(listing);
  if (steps.some((step) => step.id === id)) throw new Refusal(`${listing.name} has a step called "${id}" already.`);
  const lesson = decode(readFileSync(listing.lessonFile));

  const number = steps.length + 1;
  const folder = folderOf(number, id);
  const module = after(steps, steps.length).has(`${id}.ts`) ? `${id}-${number}.ts` : `${id}.ts`;
  const template = templateFor(kind, `${folder}.spec.ts`, module);
  writeFolder(join(listing.folder, folder), filesOf(template.files));
  writeWhole(listing.lessonFile, withSection(lesson, sectionOf(number, id, template)));
  return folder;
}
