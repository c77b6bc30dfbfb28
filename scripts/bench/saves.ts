// From the write of a file to the verdict on the output, and what a long sitting costs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { readBook } from "../../runner/book/book.ts";
import { after, type Chapter } from "../../runner/book/chapter.ts";
import { type Files, filesOf, isScript, isSpec, overlay, textOf } from "../../runner/files/files.ts";
import { reachableFrom } from "../../runner/files/reach.ts";
import { packageRoot } from "../../runner/home.js";
import { chapterNamed, KATA, scratchWorkbook, VITEST } from "../scratch-workbook.ts";
import { median, type Row, ratio, timed } from "./figures.ts";
import { Program, usageOf, withPeakMemory } from "./processes.ts";

const SAVES = 15;
const FEWER_SAVES = 7;
/** Far quicker than anyone edits, and long enough for the next child to start. */
const BETWEEN_SAVES_MS = 800;

interface Watcher {
  args: string[];
  green: RegExp;
}

const kataOn = (name: string): Watcher => ({
  args: [KATA, "check", name, "--watch"],
  green: /✓ \S+ \d+\/\d+ refactor\n/,
});
const kata = kataOn("wallet");
const vitest = (...flags: string[]): Watcher => ({
  args: [VITEST, "--watch", ...flags],
  green: /PASS +Waiting for file changes/,
});
const { steps } = chapterNamed("wallet");

interface Scene {
  root: string;
  /** Every save has new text, so no cache has seen it. */
  save(program: Program, watcher: Watcher): Promise<number>;
}

function scene(step: number, file: string, name = "wallet"): Scene {
  const { steps } = chapterNamed(name);
  // A learner's own specs are never the same as ours, and then both have to run.
  const solved = after(steps, step);
  const written = steps
    .slice(0, step)
    .filter(({ kind }) => kind !== "given")
    .flatMap(({ spec, testCode, solution }) => [spec, ...testCode.filter((path) => solution.has(path))]);
  const files = overlay(
    solved,
    filesOf(Object.fromEntries(written.map((path) => [path, `// Mine\n${textOf(solved, path)}`]))),
  );
  const root = scratchWorkbook({ [name]: files });
  let saves = 0;
  return {
    root,
    save: (program, { green }) =>
      timed(() => {
        const answered = program.says(green);
        writeFileSync(join(root, "chapters", name, file), `${textOf(files, file)}export const save = ${++saves};\n`);
        return answered;
      }),
  };
}

async function watching({ root }: Scene, watcher: Watcher): Promise<Program> {
  const program = new Program(root, watcher.args);
  await program.says(watcher.green);
  await pause(BETWEEN_SAVES_MS);
  return program;
}

async function saveTime(
  where: Scene,
  watcher: Watcher,
  betweenMs: number = BETWEEN_SAVES_MS,
  saves: number = SAVES,
): Promise<number> {
  const program = await watching(where, watcher);
  const times: number[] = [];
  for (let save = 0; save < saves; save++) {
    times.push(await where.save(program, watcher));
    await pause(betweenMs);
  }
  await program.stop();
  return median(times);
}

export async function* saves(): AsyncGenerator<Row> {
  const first = scene(1, "wallet.ts");
  const stock = await saveTime(first, vitest());
  yield ratio("save of code, wallet step 1", await saveTime(first, kata), "`vitest --watch`", stock, 0.25);
  yield ratio("the same, back to back", await saveTime(first, kata, 0), "`vitest --watch`", stock);

  const last = scene(steps.length, "wallet.ts");
  const ours = await saveTime(last, kata);
  yield ratio("save of code, wallet's last step", ours, "`vitest --watch`", await saveTime(last, vitest()), 0.1);
  yield ratio(
    "the same",
    ours,
    "with `--pool threads --no-isolate`",
    await saveTime(last, vitest("--pool", "threads", "--no-isolate")),
    1,
  );

  // The write step with the most bugs and rewrites to run.
  const [write = steps[0]] = steps
    .filter(({ kind }) => kind === "write")
    .sort((a, b) => b.bugs.length + b.rewrites.length - a.bugs.length - a.rewrites.length);
  const spec = scene(write.number, write.spec);
  const name = `save of a spec, step ${write.number} (${write.bugs.length + write.rewrites.length} bugs and rewrites)`;
  yield ratio(name, await saveTime(spec, kata), "`vitest --watch`, that file", await saveTime(spec, vitest()), 1);
}

/** Vitest does not notice the save of a file that holds only types. */
const runs = (source: string): boolean => /^export (async )?(function|class|const)/m.test(source);

/** Of the code that the last step has the learner write or test, the file that the most specs reach. */
function busiestFile({ steps }: Chapter): string {
  const solved = after(steps, steps.length);
  const last = steps.at(-1) ?? steps[0];
  const code = (files: Files): string[] =>
    [...files.keys()].filter(
      (path) => isScript(path) && !isSpec(path) && !last.testCode.includes(path) && runs(textOf(files, path) ?? ""),
    );
  const specs = (path: string): number => steps.filter(({ spec }) => reachableFrom(spec, solved).has(path)).length;
  const [file = ""] = [code(last.solution), code(last.start)].flatMap((paths) =>
    paths.sort((a, b) => specs(b) - specs(a)),
  );
  return file;
}

export async function* chapters(): AsyncGenerator<Row> {
  const ratios: number[] = [];
  // A save in a kata also tries its mutants, and is timed beside Stryker instead.
  for (const { name } of readBook([packageRoot]).chapters.filter(({ kata }) => !kata)) {
    const chapter = chapterNamed(name);
    const file = busiestFile(chapter);
    const last = scene(chapter.steps.length, file, name);
    const [ours, theirs] = [
      await saveTime(last, kataOn(name), BETWEEN_SAVES_MS, FEWER_SAVES),
      await saveTime(last, vitest(), BETWEEN_SAVES_MS, FEWER_SAVES),
    ];
    ratios.push(ours / theirs);
    yield ratio(`${name}, \`${file}\``, ours, "`vitest --watch`", theirs, 1.5);
  }
  const mean = Math.exp(ratios.reduce((sum, value) => sum + Math.log(value), 0) / ratios.length);
  yield { name: "**the book: geometric mean**", ours: "", peer: "", value: mean, atMost: 0.25 };
}

export async function* memory(): AsyncGenerator<Row> {
  const last = scene(steps.length, "wallet.ts");
  const program = await watching(last, kata);
  const samples = new Map<number, number[]>([
    [50, []],
    [500, []],
  ]);
  const peak = await withPeakMemory(program, async () => {
    for (let save = 1; save <= 500; save++) {
      await last.save(program, kata);
      // The ten saves up to each mark, at rest, since any one sample depends on when garbage was last collected.
      const sample = samples.get(Math.ceil(save / 10) * 10);
      if (!sample) continue;
      await pause(BETWEEN_SAVES_MS);
      sample.push(usageOf(program.pid).megabytes);
    }
  });
  const [early = 0, late = 0] = [...samples.values()].map(median);
  yield {
    name: "peak memory over 500 saves, all processes",
    ours: "",
    peer: "",
    value: peak,
    unit: " MB",
    atMost: 600,
  };
  yield {
    name: "memory at save 500",
    ours: `${Math.round(late)} MB`,
    peer: `at save 50: ${Math.round(early)} MB`,
    value: late / early,
    atMost: 1.1,
  };

  await pause(10_000);
  const before = usageOf(program.pid).cpuSeconds;
  await pause(30_000);
  yield {
    name: "idle, share of one core",
    ours: "",
    peer: "",
    value: ((usageOf(program.pid).cpuSeconds - before) / 30) * 100,
    unit: "%",
    atMost: 1,
  };
  await program.stop();
}
