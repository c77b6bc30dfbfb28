// Packages that a student imports and that a grader may not have: anything that the chapters do not use.

import { isBuiltin } from "node:module";
import { after, type Chapter } from "../../book/chapter.ts";
import { type Files, isScript, textOf } from "../../files/files.ts";
import { BOOK_PACKAGES } from "../../files/own-package.ts";

export function extraPackageWarnings(
  { name: chapter, steps }: Chapter,
  files: Files,
  importsOf: (source: string, path: string) => readonly string[],
): string[] {
  const packagesIn = (some: Files, path: string): string[] =>
    importsOf(textOf(some, path) ?? "", path)
      .filter((specifier) => /^[@\w]/.test(specifier) && !isBuiltin(specifier))
      .map((specifier) => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/"));
  const reference = after(steps, steps.length);
  const expected = new Set([...reference.keys()].filter(isScript).flatMap((path) => packagesIn(reference, path)));
  return [...files.keys()].filter(isScript).flatMap((path) => {
    return [...new Set(packagesIn(files, path))]
      .filter((name) => !BOOK_PACKAGES.includes(name) && !expected.has(name))
      .map(
        (name) =>
          `chapters/${chapter}/${path} imports ${name}, a package that the book does not use, and packages do not go into the zip. Unless your instructor has it too, the steps that need it will score nothing.`,
      );
  });
}
