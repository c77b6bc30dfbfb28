// A chapter as every grader will have it: with the runner's own packages, and no others unless they are named.
import { after, type Chapter } from "../../book/chapter.ts";
import { isScript, overlay, textOf } from "../../files/files.ts";
import { ownDependencies } from "../../files/own-package.ts";
import { packagesIn } from "../../files/reach.ts";

/** `named` are the packages that the assignment lists. Whatever the chapter itself imports counts too. */
export function gradedChapter(chapter: Chapter, named: readonly string[] = []): Chapter {
  const { steps } = chapter;
  const ours = overlay(after(steps, steps.length), ...steps.flatMap(({ checks, secrets }) => [checks, secrets]));
  const imported = [...ours.keys()].filter(isScript).flatMap((path) => packagesIn(textOf(ours, path) ?? ""));
  return { ...chapter, packages: [...Object.keys(ownDependencies()), ...named, ...imported.map(({ name }) => name)] };
}
