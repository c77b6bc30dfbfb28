// npm run mutate [chapter]: lists the mutants of a chapter's finished code that its reference specs let through.
// Each is either harmless or a gap in a spec.
import { findChapter, readBook } from "../runner/book/book.ts";
import { after, lastStep } from "../runner/book/chapter.ts";
import { readChapter } from "../runner/book/steps.ts";
import type { SpecRun } from "../runner/coach/evidence/evidence.ts";
import { mutateUnderOwnTests } from "../runner/coach/evidence/mutation.ts";
import { startEngine } from "../runner/engine/engine.ts";
import { isSpec } from "../runner/files/files.ts";
import { clip } from "../runner/files/text.ts";
import { scratchWorkbook } from "./scratch-workbook.ts";

const book = readBook([process.cwd()]);
const listings = process.argv[2] ? [findChapter(book, process.argv[2])] : book.chapters;
const engine = await startEngine({ root: scratchWorkbook({}), afterRun: "reuse" });
const brief = (code: string): string => clip(code.replace(/\s+/g, " "), 70);

for (const chapter of listings.map(readChapter)) {
  const files = after(chapter.steps, chapter.steps.length);
  const { mutants, survivors, unusable } = await engine.run(async (run) => {
    const own: SpecRun[] = [];
    for (const spec of [...files.keys()].filter(isSpec))
      own.push({ copy: "own", spec, result: await run.spec({ chapter, files, spec }) });
    return mutateUnderOwnTests(engine, [run], { chapter, step: lastStep(chapter), files }, own);
  });
  for (const { file, line, from, to } of survivors) console.log(`  ${file}:${line}  ${brief(from)}  ->  ${brief(to)}`);
  for (const spec of unusable) console.log(`  ${spec} cannot run on instrumented code, and was left out`);
  console.log(`${chapter.name}: ${survivors.length} of ${mutants.length} mutants survive`);
}
await engine.close();
