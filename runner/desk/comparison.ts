// A learner's files beside the reference.
import { refuseDojo } from "../book/book.ts";
import { after, requireReference } from "../book/chapter.ts";
import { isSpec, textOf } from "../files/files.ts";
import type { Desk } from "./desk.ts";

export interface Comparison {
  file: string;
  theirs: string;
  reference: string;
}

/** The files that differ from ours as they stand after this step. Earlier steps' specs are left out. */
export function compareWithReference(desk: Desk): Comparison[] {
  refuseDojo(desk.listing);
  const files = desk.files();
  const step = desk.step();
  requireReference(desk.chapter, step.number);
  const reference = after(desk.chapter.steps, step.number);
  desk.journal.add({ event: "solution", step: step.number });
  return [...reference.keys()]
    .filter((path) => !isSpec(path) || path === step.spec)
    .map((path) => ({
      file: `${desk.folder.shownAs}/${path}`,
      theirs: textOf(files, path) ?? "",
      reference: textOf(reference, path) ?? "",
    }))
    .filter(({ theirs, reference: ours }) => theirs !== ours);
}
