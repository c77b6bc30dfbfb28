import { renameSync, rmSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { Coach } from "../coach/coach.ts";
import { verdictJson } from "../coach/verdict.ts";
import { startEngine } from "../engine/engine.ts";
import { textOf } from "../files/files.ts";
import { writeFolder } from "../files/folder.ts";
import { endOf, JAR_CODE, jar, jarSpec, sharedCoach, startOf, temporaryFolder, Workbook } from "../testing/workbook.ts";
import { Live } from "./live.ts";

const events = vi.hoisted(() => ({ arrive: true }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const silent = { on: () => silent, close: () => undefined };
  return { ...fs, watch: (...args) => (events.arrive ? fs.watch(...args) : silent) };
});

const coach = sharedCoach({ afterRun: "start-spare" });
const CODE = "chapters/jar/jar.ts";

async function watching(workbook = new Workbook(), options = {}) {
  const heard = [];
  const live = new Live(
    workbook.desk(),
    coach(),
    { onVerdict: ({ task }) => heard.push(task), onTrouble: (message) => heard.push(message) },
    options,
  );
  onTestFinished(() => live.stop());
  await live.current();
  return { workbook, live, heard, comesTo: (task) => expect.poll(() => heard.at(-1)).toMatch(task) };
}

test.each([
  ["a plain write", async (workbook) => workbook.write(CODE, JAR_CODE)],
  [
    "a rename",
    async (workbook) => {
      workbook.write(`${CODE}.tmp`, JAR_CODE);
      renameSync(workbook.path(`${CODE}.tmp`), workbook.path(CODE));
    },
  ],
  [
    "truncating, then writing",
    async (workbook) => {
      workbook.write(CODE, "");
      await pause(20);
      workbook.write(CODE, JAR_CODE);
    },
  ],
  [
    "the last of a burst",
    async (workbook) => {
      for (let save = 0; save < 20; save++) {
        workbook.write(CODE, `export const save: string = ${save};`);
        await pause(save);
      }
      workbook.write(CODE, JAR_CODE);
    },
  ],
  [
    "a checkout that replaces the folder",
    async (workbook) => {
      rmSync(workbook.path("chapters/jar"), { recursive: true });
      await pause(100);
      writeFolder(workbook.path("chapters/jar"), endOf(2));
    },
  ],
])("a save is noticed by %s", async (_how, save) => {
  const { workbook, comesTo } = await watching();

  await save(workbook);

  await comesTo("refactor");
  workbook.write(CODE, "export class Jar {}");
  await comesTo("make-it-pass");
});

test("file events alone are enough, in a new subfolder too", async () => {
  const { workbook, comesTo } = await watching(new Workbook(), { pollMs: 3_600_000 });

  workbook.write("chapters/jar/parts/glass.ts", JAR_CODE);
  workbook.write(CODE, 'export * from "./parts/glass.ts";');
  await comesTo("refactor");
  workbook.write("chapters/jar/parts/glass.ts", "export class Jar {}");

  await comesTo("make-it-pass");
});

test("changes are noticed where file events never come", async () => {
  events.arrive = false;
  onTestFinished(() => {
    events.arrive = true;
  });
  const { workbook, comesTo } = await watching();

  workbook.write(CODE, JAR_CODE);

  await comesTo("refactor");
});

test("a change that was judged already is not judged again when the poll comes across it", async () => {
  events.arrive = false;
  onTestFinished(() => {
    events.arrive = true;
  });
  const { workbook, live, heard } = await watching(new Workbook(), { pollMs: 1000 });
  workbook.write(CODE, JAR_CODE);
  await live.current();

  await pause(1500);

  expect(heard).toEqual(["make-it-pass", "refactor"]);
});

test("swap and backup files are not the learner's code", async () => {
  const { workbook, live, heard } = await watching(new Workbook(endOf(1)));

  for (const name of [".jar.ts.swp", "jar.ts~", ".#jar.ts", "#jar.ts#", "jar.ts.orig", "._01-add.spec.ts", "4913"])
    workbook.write(`chapters/jar/${name}`, "((");
  await live.current();

  expect(heard).toEqual(["refactor"]);
});

test("a new save cancels a hang, which is never reported", async () => {
  const workbook = new Workbook();
  const kinds = [];
  const live = new Live(workbook.desk(), coach(), {
    onVerdict: ({ problems }) => kinds.push(problems[0]?.kind),
    onTrouble: (message) => kinds.push(message),
  });
  onTestFinished(() => live.stop());
  workbook.write(CODE, "for (;;); export class Jar {}");
  const verdict = live.current();
  await pause(300);

  workbook.write(CODE, JAR_CODE);

  expect((await verdict).task).toBe("refactor");
  expect(kinds).toEqual([undefined]);
});

test("a refusal is reported, and the next save works as usual", async () => {
  const { workbook, comesTo } = await watching();

  workbook.write(CODE, "x".repeat(1_100_000));
  await comesTo(/jar.ts is over 1 MB/);
  workbook.write(CODE, JAR_CODE);

  await comesTo("refactor");
});

test("their own specs never meet the process that is kept between saves", async () => {
  const engine = await startEngine({ root: temporaryFolder() });
  onTestFinished(() => engine.close());
  const live = new Coach(engine);
  // No clean-up knows of this. Each save's code notes itself there, and their spec objects to any earlier note.
  const noting = (save) =>
    endOf(2, {
      "jar.ts": `import { globalAgent } from "node:http";
        export const saves: number[] = ((globalAgent as any).options.saves ??= []);
        saves.push(${save});\n${JAR_CODE}`,
      "mine.spec.ts": `import { expect, test } from "vitest"; import { saves } from "./jar.ts";
        test("notes", () => { console.log(new Set(saves).size); expect(saves).toContain(${save}); });`,
    });
  const helped = () => engine.run(async (_run, beside) => beside !== undefined);

  for (const save of [1, 2, 3]) {
    await expect.poll(helped).toBe(true);
    expect(await live.verdict(jar, noting(save))).toMatchObject({ task: "refactor", output: "1\n" });
  }
});

test("after any edits, the live verdict equals a cold one", async () => {
  const taking = (taken) =>
    `test("it", () => { const jar = new Jar(); jar.add(3); jar.take(${taken}); expect(jar.count()).toBe(3 - ${taken}); });`;
  const VERSIONS = {
    "jar.ts": [
      JAR_CODE,
      JAR_CODE.replace("-=", "+="),
      JAR_CODE.replace("+=", "*="),
      JAR_CODE.replace("): number", "): string"),
      'export * from "./glass.ts";',
      undefined,
    ],
    "glass.ts": [JAR_CODE, JAR_CODE.replace("> this", "< this"), undefined],
    "02-take.spec.ts": [
      jarSpec(taking(3)),
      jarSpec(taking(1)),
      jarSpec(`import { most } from "./most.ts"; ${taking("most")}`),
      textOf(startOf(2), "02-take.spec.ts"),
    ],
    "most.ts": ["export const most = 3;", "export const most = 2;", "export const most = 4;", undefined],
  };
  const edit = fc.oneof(
    ...Object.entries(VERSIONS).map(([name, versions]) =>
      fc.tuple(fc.constant(name), fc.constantFrom(...versions), fc.nat(60)),
    ),
  );
  const { workbook, live } = await watching(new Workbook(endOf(2)));

  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 2, maxLength: 6 }), async (edits) => {
      for (const [name, text, delay] of edits) {
        if (text === undefined) rmSync(workbook.path(`chapters/jar/${name}`), { force: true });
        else workbook.write(`chapters/jar/${name}`, text);
        await (delay > 40 ? live.current() : pause(delay));
      }
      const engine = await startEngine({ root: temporaryFolder(), afterRun: "nothing" });
      const [warm, cold] = await Promise.all([
        live.current(),
        new Coach(engine).verdict(jar, workbook.desk().files()),
      ]).finally(() => engine.close());

      expect(verdictJson({ ...warm, remarks: [] })).toEqual(verdictJson({ ...cold, remarks: [] }));
    }),
    { seed: 11, numRuns: 8, endOnFailure: true },
  );
}, 600_000);
