import { type Clipping, parseClipping } from "./clipping.ts";

const SEPARATOR = /^={10}$/m;

export function parseFile(text: string): Clipping[] {
  return text
    .split(SEPARATOR)
    .map((entry) => entry.trim())
    .filter((entry) => entry !== "")
    .map(parseClipping);
}
