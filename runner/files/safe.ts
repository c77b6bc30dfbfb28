import { stripVTControlCharacters } from "node:util";

/** Anything that a learner's code could have written goes through here, so that it cannot steer the terminal. */
export function safe(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/\r\n/g, "\n")
    .replace(/\t/g, "  ")
    .replace(/(?!\n)[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

export const oneLine = (text: string): string => safe(text).replace(/\s*\n\s*/g, " ");
