import { type Clipping, parseClipping } from "./clipping.ts";

const SEPARATOR = /^={10}$/m;
const BYTE_ORDER_MARK = "\uFEFF";

export function parseFile(text: string): Clipping[] {
  return normalise(text)
    .split(SEPARATOR)
    .map((entry) => entry.trim())
    .filter((entry) => entry !== "")
    .map(parseClipping);
}

function normalise(text: string): string {
  return text.replaceAll(BYTE_ORDER_MARK, "").replaceAll("\r\n", "\n");
}
