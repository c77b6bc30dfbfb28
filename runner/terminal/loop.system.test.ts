import { expect, test } from "vitest";
import { findChapter, readBook } from "../book/book.ts";
import { readChapter } from "../book/steps.ts";
import { packageRoot } from "../home.js";
import { openTerminal } from "../testing/terminal.ts";
import { Workbook } from "../testing/workbook.ts";

test("a learner plays wallet from its first step to its last", async () => {
  const workbook = new Workbook();
  const { steps } = readChapter(findChapter(readBook([packageRoot]), "wallet"));
  const terminal = openTerminal(workbook.root, ["wallet"]);

  for (const { number, kind, spec, solution } of steps) {
    await terminal.sees(`step ${number} of ${steps.length}`);
    await terminal.sees({ given: "▶ GREEN", write: "▶ RED", harden: "▶ TEST" }[kind]);
    expect(terminal.screen()).toContain("enter see the tests");
    if (kind !== "given") workbook.write(`chapters/wallet/${spec}`, solution.get(spec));
    if (kind === "write") await terminal.sees("▶ GREEN");
    for (const [path, bytes] of solution) if (path !== spec) workbook.write(`chapters/wallet/${path}`, bytes);
    await terminal.sees("▶ REFACTOR");
    terminal.press("n");
  }

  await terminal.sees("Chapter complete");
  await terminal.sees(
    `${steps.length} cycles, ${steps.filter(({ kind }) => kind !== "harden").length} of them test-first · 0 hints · ${steps.flatMap(({ bugs }) => bugs).length} bugs caught`,
  );
  terminal.press("q");
  expect(await terminal.exited).toBe(0);
  expect(JSON.parse((await workbook.kata("check wallet --json")).stdout).task).toBe("done");
});
