// Grading finished wallets, every audit included. No two submissions share a file, so no cache helps.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after } from "../../runner/book/chapter.ts";
import { filesOf, textOf } from "../../runner/files/files.ts";
import { writeFolder } from "../../runner/files/folder.ts";
import { chapterNamed, KATA, scratchWorkbook, VITEST } from "../scratch-workbook.ts";
import { type Row, race, ratio, timed } from "./figures.ts";
import { Program, withPeakMemory } from "./processes.ts";

export async function* grading(): AsyncGenerator<Row> {
  const { steps } = chapterNamed("wallet");
  const finished = after(steps, steps.length);
  const root = scratchWorkbook({ wallet: finished });
  writeFileSync(join(root, "assignment.yaml"), "chapters: [wallet]");

  const gradeClassOf = async (size: number): Promise<{ time: number; peak: number }> => {
    for (let student = 0; student < size; student++) {
      const texts = [...finished.keys()].map((path) => [
        path,
        `${textOf(finished, path)}export const student = ${student};\n`,
      ]);
      writeFolder(
        join(root, `class-${size}`, `student-${student}`, "chapters", "wallet"),
        filesOf(Object.fromEntries(texts)),
      );
    }
    let peak = 0;
    const time = await timed(async () => {
      const program = new Program(root, [KATA, "grade", `class-${size}`]);
      peak = await withPeakMemory(program, () => program.ends(new RegExp(`(student-\\d+ +100/100.*\\n){${size}}`)));
    });
    return { time, peak };
  };

  const timeOf = await race(5, {
    cold: () => timed(() => new Program(root, [VITEST, "run"]).ends(/Test Files +10 passed/)),
    one: async () => (await gradeClassOf(1)).time,
  });
  yield ratio(
    "`grade`, one finished wallet, start-up included",
    timeOf("one"),
    "cold `vitest run`",
    timeOf("cold"),
    0.5,
  );
  const [small, large] = [await gradeClassOf(30), await gradeClassOf(300)];
  yield ratio("`grade`, each wallet in a class of 30", small.time / 30, "cold `vitest run`", timeOf("cold"), 0.5);
  const seconds = (time: number): string => `${(time / 1000).toFixed(1)} s`;
  yield {
    name: "`grade`, time for 300",
    ours: seconds(large.time),
    peer: `for 30: ${seconds(small.time)}`,
    value: large.time / small.time,
    atMost: 11,
  };
  yield {
    name: "`grade`, peak memory for 300",
    ours: `${Math.round(large.peak)} MB`,
    peer: `for 30: ${Math.round(small.peak)} MB`,
    value: large.peak / small.peak,
    atMost: 1.5,
  };
}
