// From starting a command to its answer, beside a cold `vitest run` of the same folder.
import { spawn } from "@lydell/node-pty";
import { before } from "../../runner/book/chapter.ts";
import { chapterNamed, KATA, scratchWorkbook, shellEnv, VITEST } from "../scratch-workbook.ts";
import { type Row, race, ratio, timed } from "./figures.ts";
import { Program } from "./processes.ts";

export async function* launches(): AsyncGenerator<Row> {
  const root = scratchWorkbook({ wallet: before(chapterNamed("wallet").steps, 1) });
  const command =
    (answer: RegExp, ...args: string[]) =>
    (): Promise<number> =>
      timed(() => new Program(root, args).ends(answer));
  const timeOf = await race(9, {
    cold: command(/Test Files +1 failed/, VITEST, "run"),
    launch: () => firstVerdict(root),
    list: command(/wallet/, KATA, "list"),
    hint: command(/Hint \d/, KATA, "hint", "wallet"),
    help: command(/Usage/, KATA, "help"),
  });
  yield ratio("launch to first verdict", timeOf("launch"), "cold `vitest run`", timeOf("cold"), 1.5);
  for (const name of ["list", "hint", "help"] as const)
    yield ratio(`\`${name}\``, timeOf(name), "cold `vitest run`", timeOf("cold"), 0.6);
}

/** The interactive loop, in a real pseudo-terminal. */
function firstVerdict(cwd: string): Promise<number> {
  const started = performance.now();
  const terminal = spawn(process.execPath, [KATA, "wallet"], {
    cwd,
    cols: 80,
    rows: 24,
    env: shellEnv({ TERM: "xterm-256color" }),
  });
  let screen = "";
  let took: number | undefined;
  terminal.onData((text) => {
    screen += text;
    if (took !== undefined || !screen.includes("▶ GREEN")) return;
    took = performance.now() - started;
    terminal.write("q");
  });
  return new Promise((resolve, reject) =>
    terminal.onExit(() => (took === undefined ? reject(new Error(screen)) : resolve(took))),
  );
}
