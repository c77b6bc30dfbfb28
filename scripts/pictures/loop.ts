// Plays wallet's overdraft step in a pseudo-terminal, and draws the screen that results as an SVG.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { spawn } from "@lydell/node-pty";
import xterm, { type IBufferCell } from "@xterm/headless";
import { after, before } from "../../runner/book/chapter.ts";
import { textOf } from "../../runner/files/files.ts";
import { chapterNamed, KATA, scratchWorkbook, shellEnv } from "../scratch-workbook.ts";

const COLUMNS = 80;
const CELL = { width: 9, height: 20, margin: 18 };
const PALETTE = ["#1b1f27", "#f2777a", "#8fd18f", "#f0c674", "#81a2be", "#c397d8", "#70c0d0", "#e2e6ec"];

const FIRST_TEST = `import { expect, test } from "vitest";
import { btc } from "./bitcoin.ts";
import { InsufficientFundsError } from "./errors.ts";
import { Wallet } from "./wallet.ts";

test("an overdraft is refused", () => {
  const wallet = new Wallet();
  wallet.deposit(btc(20));
  expect(() => wallet.withdraw(btc(21))).toThrow(InsufficientFundsError);
});
`;

export async function drawLoop(file: string): Promise<void> {
  const { steps } = chapterNamed("wallet");
  const solved = after(steps, 6);
  const root = scratchWorkbook({ wallet: before(steps, 6) });
  const screen = new xterm.Terminal({ cols: COLUMNS, rows: 24, allowProposedApi: true });
  const terminal = spawn(process.execPath, [KATA, "wallet"], {
    cwd: root,
    cols: COLUMNS,
    rows: 24,
    env: shellEnv({ TERM: "xterm-256color", FORCE_COLOR: "1" }),
  });
  terminal.onData((text) => screen.write(text));
  const lines = (): string[] =>
    Array.from({ length: 24 }, (_, row) => screen.buffer.active.getLine(row)?.translateToString(true) ?? "");
  const until = async (text: string): Promise<void> => {
    for (let tries = 0; !lines().join("\n").includes(text); tries++) {
      if (tries > 300) throw new Error(`"${text}" never appeared:\n${lines().join("\n")}`);
      await pause(100);
    }
  };
  const save = (path: string, text = textOf(solved, path) ?? ""): void =>
    writeFileSync(join(root, "chapters", "wallet", path), text);

  await until("▶ RED");
  const spec = "06-overdraft.spec.ts";
  const saveAndSee = async (path: string, text: string, marks: string): Promise<void> => {
    save(path, text);
    await until(marks);
  };
  await saveAndSee(spec, FIRST_TEST, "✗✗");
  await saveAndSee("errors.ts", textOf(solved, "errors.ts") ?? "", "✗✗✗");
  // The least code that passes: it throws, but only after the money has gone.
  const guard =
    "const had = this.#balance; this.#balance = btc(Math.max(0, had - amount)); if (amount > had) throw new InsufficientFundsError();";
  const code = textOf(before(steps, 6), "wallet.ts")?.replace(/(withdraw\(.*\{\n).*/, `$1${guard}`);
  save("wallet.ts", `import { InsufficientFundsError } from "./errors.ts";\n${code}`);
  await until("Green:");
  terminal.write("h");
  await until("Hint 1");

  const rows = lines().findLastIndex(Boolean) + 1;
  const texts = Array.from({ length: rows }, (_, row) =>
    drawRow((column) => screen.buffer.active.getLine(row)?.getCell(column), row),
  );
  terminal.write("q");
  const [width, height] = [COLUMNS * CELL.width + 2 * CELL.margin, rows * CELL.height + 2 * CELL.margin];
  writeFileSync(
    file,
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="15">
<rect width="100%" height="100%" rx="8" fill="${PALETTE[0]}"/>\n${texts.filter(Boolean).join("\n")}\n</svg>\n`,
  );
}

/** Each character is placed by itself, so that the columns line up in any font. */
function drawRow(cellAt: (column: number) => IBufferCell | undefined, row: number): string {
  const runs = new Map<string, { text: string; places: number[] }>();
  for (let column = 0; column < COLUMNS; column++) {
    const cell = cellAt(column);
    if (!cell?.getChars().trim()) continue;
    const style = `fill="${PALETTE[cell.isFgDefault() ? 7 : cell.getFgColor() % 8]}"${cell.isBold() ? ' font-weight="bold"' : ""}${cell.isDim() ? ' opacity=".6"' : ""}`;
    const run = runs.get(style) ?? { text: "", places: [] };
    const character = cell.getChars().replace("&", "&amp;").replace("<", "&lt;");
    runs.set(style, { text: run.text + character, places: [...run.places, CELL.margin + column * CELL.width] });
  }
  const y = CELL.margin + (row + 0.75) * CELL.height;
  return [...runs]
    .map(([style, { text, places }]) => `<text x="${places.join(" ")}" y="${y}" ${style}>${text}</text>`)
    .join("");
}
