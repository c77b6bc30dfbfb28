// Notices work that equals the reference apart from layout, comments and names. It is a flag, never a score.
import { after, type Chapter, currentStep } from "../../book/chapter.ts";
import { type Files, isScript, isSpec, textOf } from "../../files/files.ts";

export interface Likeness {
  files: string[];
  flag?: string;
}

/** Small files often match by chance, so a flag needs all of the code, or most of the specs. */
export function likeness(
  chapter: Chapter,
  files: Files,
  shapeOf: (source: string, nameless: boolean) => string,
): Likeness {
  const reached = chapter.steps.slice(0, currentStep(chapter, files).number);
  const shape = (from: Files, path: string, nameless = true): string => shapeOf(textOf(from, path) ?? "", nameless);
  const handedOut = (path: string): boolean =>
    reached.some(({ start }) => start.has(path) && shape(start, path) === shape(files, path));
  const givenSpecs = reached.filter(({ kind }) => kind === "given").map(({ spec }) => spec);
  const written = [...after(chapter.steps, reached.length).keys()].filter(
    (path) => isScript(path) && files.has(path) && !givenSpecs.includes(path) && !handedOut(path),
  );
  const matches = (path: string, nameless?: boolean): boolean =>
    chapter.steps.some(
      ({ solution }) => solution.has(path) && shape(solution, path, nameless) === shape(files, path, nameless),
    );
  const same = written.filter((path) => matches(path));
  const apart = same.every((path) => matches(path, false)) ? "layout and comments" : "layout, comments and names";

  const [specs, sameSpecs] = [written.filter(isSpec).length, same.filter(isSpec).length];
  const allCode = written.length > specs && written.length - specs === same.length - sameSpecs;
  const parts = [
    ...(allCode ? ["all of the code"] : []),
    ...(sameSpecs * 2 > specs ? [`${sameSpecs} of ${specs} written specs`] : []),
  ];
  const flag = `${chapter.name}: same as the reference solution apart from ${apart} (${parts.join(", and ")})`;
  return { files: same.map((path) => `chapters/${chapter.name}/${path}`), flag: parts.length > 0 ? flag : undefined };
}
