// Colour, links, and text made narrow enough for a terminal.
import { Chalk, supportsColor } from "chalk";
import cliTruncate from "cli-truncate";
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";

export const paint = new Chalk({ level: process.env.NO_COLOR || !supportsColor ? 0 : supportsColor.level });

/** Each line keeps its own indent when it wraps. */
export function wrap(text: string, width: number, hang: string = ""): string[] {
  return text.split("\n").flatMap((line) => {
    const indent = (/^ */.exec(line)?.[0] ?? "").slice(0, Math.floor(width / 2));
    if (stringWidth(line) <= width) return line;
    const rows = wrapAnsi(line.trimStart(), Math.max(4, width - indent.length - hang.length), { hard: true }).split(
      "\n",
    );
    return rows.map((row, index) => indent + (index > 0 ? hang : "") + row);
  });
}

export const truncate = (text: string, width: number): string => cliTruncate(text, width);

function pad(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - stringWidth(text)));
}

/** The right-hand part is dropped when there is no room for it. */
export function spread(left: string, right: string, width: number): string {
  const room = width - stringWidth(right);
  return stringWidth(left) < room ? pad(left, room) + right : truncate(left, width);
}

export function link(text: string, url: string): string {
  return paint.level > 0 && process.stdout.isTTY ? `\u001b]8;;${url}\u0007${text}\u001b]8;;\u0007` : text;
}

export function bar(done: number, of: number, cells: number = Math.min(of, 12)): string {
  const full = of > 0 ? Math.floor((done / of) * cells) : 0;
  return paint.green("█".repeat(full)) + paint.dim("░".repeat(cells - full));
}

/** Joins blocks of lines with a blank line between them, leaving out the empty ones. */
export function stack(...blocks: readonly (readonly string[])[]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index > 0 ? ["", ...block] : block));
}

export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows.reduce<number[]>(
    (widest, row) => row.map((cell, index) => Math.max(widest[index] ?? 0, stringWidth(cell))),
    [],
  );
  return rows.map((row) =>
    row
      .map((cell, index) => pad(cell, widths[index] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}
