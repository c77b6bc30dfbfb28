// JobQueue bytes into text, however an editor saved them.
import { isUtf8 } from "node:buffer";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "legacy";

export function encodingOf(bytes: Buffer): Encoding {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "legacy";
}

/** Text with no byte-order mark and "\n" line endings. Bytes that fit no encoding become U+FFFD. */
export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  return new TextDecoder(encoding === "legacy" ? "utf-8" : encoding).decode(bytes).replace(/\r\n?/g, "\n");
}

export interface Misencoding {
  /** Completes "The file is saved as …". */
  name: string;
  line: number;
}

/** A code page cannot be told from its bytes, so it is named and never guessed. */
export function misencoding(bytes: Buffer): Misencoding | undefined {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-8") return undefined;
  if (encoding !== "legacy") return { name: "UTF-16", line: 1 };
  const lines = decode(bytes).split("\n");
  return {
    name: "a legacy code page, such as Windows-1252",
    line: lines.findIndex((line) => line.includes("\uFFFD")) + 1,
  };
}

export function count(amount: number, one: string, many: string = `${one}s`): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** The line at which git's markers begin, if a merge left any in the text. */
export function conflictLine(text: string): number | undefined {
  const start = /^<{7}( |$)/m.exec(text) ?? /^>{7} /m.exec(text);
  return start ? text.slice(0, start.index).split("\n").length : undefined;
}

export const CONFLICT_CURE =
  "Between `<<<<<<<` and `>>>>>>>` are two versions, parted by `=======`. Keep the lines that you want, and delete the rest and the three markers.";
