// What most commands begin with: the workbook, a chapter in it, and a coach.

import { relative, resolve, sep } from "node:path";
import { type Book, findChapter, type Listing, readBook } from "../book/book.ts";
import type { Chapter } from "../book/chapter.ts";
import { readChapter } from "../book/steps.ts";
import { readAssignment } from "../classroom/assignment/assignment.ts";
import { gradedChapter } from "../classroom/assignment/graded-chapter.ts";
import type { Coach } from "../coach/coach.ts";
import { Desk } from "../desk/desk.ts";
import type { EngineOptions } from "../engine/engine.ts";
import { realPath } from "../files/real-path.ts";
import { Refusal } from "../files/refusal.ts";
import { findWorkbook } from "../workspace/workbook.ts";

export interface Context {
  root: string;
  book: Book;
}

export function openWorkbook(): Context {
  const { root, bookRoots } = findWorkbook(process.cwd());
  return { root, book: readBook(bookRoots) };
}

/** A path as the user meant it. npm runs scripts from the package's root, wherever they were typed. */
export function typedPath(path: string): string {
  const viaNpm = /^(kata|ui)$/.test(process.env.npm_lifecycle_event ?? "");
  return resolve((viaNpm && process.env.INIT_CWD) || process.cwd(), path);
}

/** With no name, the chapter is the one whose folder they are in. */
export function chapterNamed({ root, book }: Context, typed: string | undefined, others?: readonly string[]): Listing {
  if (typed !== undefined && typed !== ".") return findChapter(book, typed, others);
  const [top, name] = relative(root, realPath(typedPath("."))).split(sep);
  if (top === "chapters" && name) return findChapter(book, name);
  throw new Refusal(`Which chapter? Add one of: ${book.chapters.map((chapter) => chapter.name).join(", ")}.`);
}

export function openDesk(context: Context, typed: string | undefined, others?: readonly string[]): Desk {
  const listing = chapterNamed(context, typed, others);
  const desk = new Desk(context.root, listing, asAssigned(context, listing));
  if (!desk.layOut()) desk.catchUp();
  return desk;
}

/** An assigned chapter is judged here as the grader will judge it. */
function asAssigned({ root, book }: Context, listing: Listing): Chapter {
  const chapter = readChapter(listing);
  try {
    const assignment = readAssignment(root, book);
    return assignment?.chapters.some((entry) => entry.listing === listing)
      ? gradedChapter(chapter, assignment.packages)
      : chapter;
  } catch (error) {
    // The menu, `list` and `submit` say what is wrong with it. It need not stop the work.
    if (error instanceof Refusal) return chapter;
    throw error;
  }
}

export async function withCoach<T>(options: EngineOptions, work: (coach: Coach) => Promise<T>): Promise<T> {
  const engine = await (await import("../engine/engine.ts")).startEngine(options);
  try {
    return await work(new (await import("../coach/coach.ts")).Coach(engine));
  } finally {
    await engine.close();
  }
}

export function print(lines: readonly string[] | string): void {
  process.stdout.write(`${[lines].flat().join("\n")}\n`);
}
