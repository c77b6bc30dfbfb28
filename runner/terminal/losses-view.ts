// For `submit`: the file and line of whatever costs a student marks, and the steps that their last green has saved.
import type { Grade } from "../classroom/grading/grades.ts";
import { placeText } from "../coach/verdict.ts";
import { oneLine } from "../files/safe.ts";
import { clip } from "../files/text.ts";
import { wrap } from "./paint.ts";

export function renderLosses({ chapters, problems }: Grade, width: number): string[] {
  const causes = new Map<string, string[]>();
  const saved: string[] = [];
  for (const { name, steps } of chapters) {
    for (const { number } of steps.filter(({ score, max }) => score < max)) {
      const found = problems.filter(({ chapter, step }) => chapter === name && step === number);
      // What is wrong with their tests comes first, and what is wrong with their code after it.
      for (const { file, line, message } of found.filter(
        (one, index) => found.findIndex(({ kind }) => kind === one.kind) === index,
      )) {
        const cause = `${file ? `${placeText(file, line)}: ` : ""}${clip(oneLine(message), 240)}`;
        causes.set(cause, [...(causes.get(cause) ?? []), `${name} ${number}`]);
      }
    }
    const numbers = steps.filter(({ fromLastGreen }) => fromLastGreen).map(({ number }) => number);
    if (numbers.length > 0)
      saved.push(
        `Your last green earns more than your files do now, so it counts for ${name} ${numbers.join(", ")}. It is in the zip.`,
      );
  }
  return [...[...causes].map(([cause, steps]) => `Marks lost on ${steps.join(", ")}:\n${cause}`), ...saved].flatMap(
    (text) => ["", ...wrap(text, width)],
  );
}
