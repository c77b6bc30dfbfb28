// `kata new`: starts a chapter, or adds a step to one. What it writes passes `kata verify` as it stands.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Book, CHAPTER_FORMAT, type Listing } from "../book/book.ts";
import { after, type StepKind } from "../book/chapter.ts";
import { withSection } from "../book/lesson.ts";
import { readChapter } from "../book/steps.ts";
import { filesOf, LESSON_FILE } from "../files/files.ts";
import { writeFolder, writeWhole } from "../files/folder.ts";
import { Refusal } from "../files/refusal.ts";
import { decode } from "../files/text.ts";
import { type Template, templateFor } from "./templates.ts";

const NAME = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
const FIRST_STEPS: [id: string, kind: StepKind][] = [
  ["double", "given"],
  ["is-even", "write"],
  ["at-least-zero", "harden"],
];

const titleOf = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
const folderOf = (number: number, id: string): string => `${String(number).padStart(2, "0")}-${id}`;
const sectionOf = (number: number, id: string, { lesson }: Template): string =>
  `## ${number}. ${titleOf(id)}\n\n${lesson}`;

function requireName(name: string, what: string): void {
  if (!NAME.test(name))
    throw new Refusal(`"${name}" cannot name a ${what}. Use small letters, digits and hyphens, as in "linked-list".`);
}

/** `reserved` are the words that the command line uses for other things. */
export function newChapter(root: string, book: Book, name: string, reserved: readonly string[]): void {
  requireName(name, "chapter");
  if (reserved.includes(name)) throw new Refusal(`"${name}" is a word that kata uses itself. Choose another name.`);
  const taken = book.chapters.find((chapter) => chapter.name === name || chapter.aliases.includes(name));
  if (taken)
    throw new Refusal(`"${name}" is the ${taken.name} chapter already. To add a step to it, name the step too.`);
  const present = ["solutions", "chapters"].find((folder) => existsSync(join(root, folder, name)));
  if (present) throw new Refusal(`${present}/${name} exists already, and has been left alone.`);

  const order = Math.max(0, ...book.chapters.map((chapter) => chapter.order)) + 10;
  const solutions: Record<string, string> = {
    "chapter.yaml": `format: ${CHAPTER_FORMAT}\ntitle: "${titleOf(name)}"\norder: ${order}\n`,
  };
  const start: Record<string, string> = {};
  const sections = FIRST_STEPS.map(([id, kind], index) => {
    const folder = folderOf(index + 1, id);
    const template = templateFor(kind, `${folder}.spec.ts`, `${id}.ts`);
    for (const [path, text] of Object.entries(template.files)) {
      solutions[`${folder}/${path}`] = text;
      if (index === 0 && /^start\/|\.spec\.ts$/.test(path)) start[path.replace("start/", "")] = text;
    }
    return sectionOf(index + 1, id, template);
  });
  start[LESSON_FILE] = [
    `# ${titleOf(name)}\n\nSay here what the reader will build, and why.\n`,
    ...sections,
    "## Recap\n\nSay here what they have learned.\n",
  ].join("\n");
  writeFolder(join(root, "solutions", name), filesOf(solutions));
  writeFolder(join(root, "chapters", name), filesOf(start));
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
