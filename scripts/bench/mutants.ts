// From a save in a dojo to the result of every mutant, beside Stryker on the same code and tests.
import { execFileSync } from "node:child_process";
import { readFileSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import * as z from "zod/mini";
import { after } from "../../runner/book/chapter.ts";
import { ownCode } from "../../runner/coach/evidence/own-code.ts";
import { DOJO_FILE, filesOf, overlay, textOf } from "../../runner/files/files.ts";
import { writeFolder } from "../../runner/files/folder.ts";
import { ownDependencies } from "../../runner/files/own-package.ts";
import { chapterNamed, KATA, scratchWorkbook } from "../scratch-workbook.ts";
import { median, type Row, ratio, timed } from "./figures.ts";
import { Program } from "./processes.ts";

const KATAS = ["calculator-kata", "bowling-kata", "rover-kata", "pricing-kata"];
const STRYKER = "9.6";
const SAVES = 5;
const RESULT = /refactor · \d+\/(\d+) mutants caught/;
const reportSchema = z.object({ files: z.record(z.string(), z.object({ mutants: z.array(z.unknown()) })) });

/** Stryker is large, and only this needs it, so it is installed for the occasion. */
function installStryker(): string {
  const root = scratchWorkbook({});
  unlinkSync(join(root, "node_modules"));
  const { vite, vitest } = ownDependencies();
  const strykers = ["core", "vitest-runner"].map((name) => `@stryker-mutator/${name}@${STRYKER}`);
  execFileSync("npm", ["install", "--silent", `vite@${vite}`, `vitest@${vitest}`, ...strykers], { cwd: root });
  return root;
}

export async function* mutants(): AsyncGenerator<Row> {
  const peer = installStryker();
  for (const name of KATAS) {
    const { steps } = chapterNamed(name);
    const files = after(steps, steps.length);
    const code = [...ownCode(files).keys()];

    const root = scratchWorkbook({ mine: overlay(files, filesOf({ [DOJO_FILE]: '{ "format": 1 }' })) });
    const program = new Program(root, [KATA, "check", "mine", "--watch"]);
    const [, count] = await program.says(RESULT);
    const times: number[] = [];
    for (let save = 0; save < SAVES; save++) {
      await pause(800);
      const [file = ""] = code;
      times.push(
        await timed(() => {
          const answered = program.says(RESULT);
          writeFileSync(join(root, "chapters", "mine", file), `${textOf(files, file)}// Save ${save}\n`);
          return answered;
        }),
      );
    }
    await program.stop();

    writeFolder(join(peer, "chapters", name), files);
    const settings = {
      testRunner: "vitest",
      mutate: code.map((path) => `chapters/${name}/${path}`),
      reporters: ["json"],
      // It would rewrite tsconfig.json, with an API that TypeScript 7 does not have.
      tsconfigFile: "none",
    };
    writeFileSync(join(peer, "stryker.config.json"), JSON.stringify(settings));
    const stryker = join(peer, "node_modules", "@stryker-mutator", "core", "bin", "stryker.js");
    const theirs = await timed(() => new Program(peer, [stryker, "run"]).ends(/Done in/));
    const report = reportSchema.parse(JSON.parse(readFileSync(join(peer, "reports/mutation/mutation.json"), "utf8")));
    const theirCount = Object.values(report.files).flatMap((file) => file.mutants).length;
    yield ratio(`${name}, ${count} mutants`, median(times), `Stryker, ${theirCount} mutants`, theirs, 0.1);
  }
}
