// npm run mutate <chapter>: makes small wrong changes to a chapter's finished code, and lists those that
// type-check and that no reference spec notices. Each is either harmless or a gap in a spec.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findChapter, readBook } from "../runner/book/book.ts";
import { after, lastStep } from "../runner/book/chapter.ts";
import { readChapter } from "../runner/book/steps.ts";
import { startEngine } from "../runner/engine/engine.ts";
import { passed } from "../runner/engine/results.ts";
import { type Files, filesOf, isScript, isSpec, overlay, textOf } from "../runner/files/files.ts";
import { mutationsOf } from "./mutations.ts";

const book = readBook([process.cwd()]);
const listings = process.argv[2] ? [findChapter(book, process.argv[2])] : book.chapters;
const root = mkdtempSync(join(tmpdir(), "kata-mutate-"));
const engine = await startEngine({ root, afterRun: "reuse" });

for (const chapter of listings.map(readChapter)) {
  const finished = after(chapter.steps, chapter.steps.length);
  let specs = [...finished.keys()].filter(isSpec);
  const noticed = (files: Files): Promise<boolean> =>
    engine.run(async (run) => {
      for (const spec of specs) {
        if (passed(await run.spec({ chapter, files, spec, bail: true, limitMs: 1500 }))) continue;
        // The spec that noticed one change is the likeliest to notice the next.
        specs = [spec, ...specs.filter((other) => other !== spec)];
        return true;
      }
      return false;
    });

  const tally = { tried: 0, unnoticed: 0 };
  const code = [...finished.keys()].filter(
    (path) => isScript(path) && !isSpec(path) && !lastStep(chapter).testCode.includes(path),
  );
  for (const path of code) {
    for (const { line, says, source } of mutationsOf(textOf(finished, path) ?? "")) {
      const files = overlay(finished, filesOf({ [path]: source }));
      if ((await engine.checkTypes(files)).length > 0) continue;
      tally.tried++;
      if (await noticed(files)) continue;
      tally.unnoticed++;
      console.log(`  ${path}:${line}  ${says}`);
    }
  }
  console.log(`${chapter.name}: ${tally.unnoticed} of ${tally.tried} changes went unnoticed`);
}
await engine.close();
rmSync(root, { recursive: true, force: true });
