import { join } from "node:path";
import { type Book, findChapter } from "../book/book.ts";
import {
  ASSIGNMENT_FILE,
  type Assignment,
  assigned,
  assignedBy,
  assignmentText,
  findAssignmentFile,
  isPoints,
  titleFor,
} from "../classroom/assignment/assignment.ts";
import { type Due, describeDue, parseDue, resolveWeekday } from "../classroom/assignment/due.ts";
import type { Assigned } from "../desk/overview.ts";
import { Refusal } from "../files/refusal.ts";
import { count } from "../files/text.ts";
import { isInteractive } from "../terminal/display.ts";
import { askText, chooseMany, confirm } from "../terminal/questions.ts";
import { writeKeepingOld } from "../workspace/documents.ts";
import type { Action, Flags } from "./action.ts";
import { openWorkbook, print } from "./context.ts";

export const run: Action = async (words, flags) => {
  const { root, book } = openWorkbook();
  const existing = findAssignmentFile(root);
  const assignment = words.length > 0 ? fromWords(book, words, flags) : await byAsking(book);
  if (existing && !(await confirm(`Replace ${existing}? It will be backed up first.`, flags.yes))) {
    print("Nothing was changed.");
    return 0;
  }
  const name = existing ?? ASSIGNMENT_FILE;
  const backup = writeKeepingOld(root, join(root, name), assignmentText({ ...assignment, skipped: "zero" }));
  print([
    `Wrote ${name}${assignment.due ? `, due ${describeDue(assignment.due)}` : ""}:`,
    ...assignment.chapters.map(
      ({ listing, from, through, points }) =>
        `  ${listing.name}: ${from > 1 ? `steps ${from} to ${through}` : count(through, "step")}, ${count(points, "point")}`,
    ),
    ...(backup ? [`The old one is in ${backup}.`] : []),
    "Edit it as you like, and have each student put it in their workbook.",
  ]);
  return 0;
};

/** As in "wallet:6 mocking by friday". */
function fromWords(book: Book, words: readonly string[], flags: Flags): Assignment {
  const by = words.findIndex((word) => /^(by|due)$/i.test(word));
  const names = (by < 0 ? words : words.slice(0, by))
    .flatMap((word) => word.split(","))
    .filter((word) => word && word !== "and");
  const chapters = names.map((word) => assignedBy(book, word));
  const twice = chapters.find(({ listing }, index) => chapters.findIndex((other) => other.listing === listing) < index);
  if (twice || chapters.length === 0) throw new Refusal(twice ? `${twice.listing.name} is named twice.` : USAGE);
  const date = by < 0 ? flags.due : words.slice(by + 1).join(" ");
  return { title: flags.title ?? titleFor(chapters), due: date === undefined ? undefined : dueOf(date), chapters };
}

const USAGE = "Name the chapters to assign, as in `npm run kata assign wallet mocking by friday`.";

function dueOf(typed: string): Due {
  const due = parseDue(resolveWeekday(typed));
  if (typeof due === "string") throw new Refusal(`Nothing was written: ${due}`);
  return due;
}

async function byAsking(book: Book): Promise<Assignment> {
  if (!isInteractive()) throw new Refusal(USAGE);
  const names = await chooseMany(
    "Which chapters?",
    book.chapters.map(({ name, title }) => ({ title: `${name}: ${title}`, value: name })),
  );
  if (names.length === 0) throw new Refusal(USAGE);
  const chapters: Assigned[] = [];
  for (const listing of names.map((name) => findChapter(book, name))) {
    const steps = listing.stepFolders.length;
    const through = Number(
      await askText(`${listing.name}: up to which step?`, String(steps), (text) =>
        listing.stepFolders[Number(text) - 1] ? undefined : `Give a number from 1 to ${steps}.`,
      ),
    );
    const usual = String(assigned(listing, through).points);
    const points = await askText(`${listing.name}: how many points?`, usual, (text) =>
      isPoints(text) ? undefined : "Give a number.",
    );
    chapters.push(assigned(listing, through, Number(points)));
  }
  const title = await askText("Title?", titleFor(chapters));
  const date = await askText("Due when? (2027-01-15, friday, or nothing)", "", (text) => {
    const due = text.trim() === "" ? undefined : parseDue(resolveWeekday(text));
    return typeof due === "string" ? due : undefined;
  });
  return { title, due: date === "" ? undefined : dueOf(date), chapters };
}
