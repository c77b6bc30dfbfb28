// The manners shared by the commands that replace a learner's files: ask first, and say how to get them back.
import { sectionOf } from "../book/lesson.ts";
import type { Desk } from "../desk/desk.ts";
import { confirm } from "../terminal/questions.ts";
import { print } from "./context.ts";

export async function replaceAfterAsking(
  desks: readonly Desk[],
  question: string,
  yes: boolean | undefined,
  replace: (desk: Desk) => boolean,
): Promise<number> {
  if (!(await confirm(`${question} Your files will be backed up first.`, yes))) {
    print("Nothing was changed.");
    return 0;
  }
  for (const desk of desks) {
    const backedUp = replace(desk);
    print(whereNow(desk));
    if (backedUp) print(`Your files were backed up. \`npm run kata undo ${desk.chapter.name}\` brings them back.`);
  }
  return 0;
}

export function whereNow(desk: Desk): string {
  const { name, steps } = desk.chapter;
  if (desk.chapter.dojo) return `${name} is your dojo.`;
  const step = desk.step();
  if (desk.finished() && step.number === steps.length) return `${name} is at its end.`;
  return `${name} is at step ${step.number} of ${steps.length}: ${sectionOf(desk.lesson, step).title}`;
}
