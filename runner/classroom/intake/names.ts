// Compares names by their letters alone. No word in a name ever means anything.
import { ARCHIVE_ENDING } from "./tree.ts";

export function wordsOf(name: string): string[] {
  const plain = name
    .normalize("NFKD")
    .replace(/[\u0300-\u036f'’]/g, "")
    .toLowerCase();
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [plain];
}

/** Equal for two spellings of a name that differ in case, accents, spaces and punctuation. */
export const nameKey = (name: string): string => wordsOf(name).join("");

/** True of "Ana" and "Pérez, Ana", and false of "Ana" and "Anand". */
export function couldBeOnePerson(one: string, other: string): boolean {
  const [a, b] = [wordsOf(one), wordsOf(other)];
  return a.every((word) => b.includes(word)) || b.every((word) => a.includes(word));
}

/** What a file or folder calls its student, without the endings that `submit` and archivers add. */
export const nameFromFile = (file: string): string =>
  (file.replace(ARCHIVE_ENDING, "").replace(/[-_ ]submission$/i, "") || file).normalize("NFC");

/** Equal for a file and its second download, and for whatever was typed after the name that `submit` gave it. */
export const downloadKey = (file: string): string =>
  nameKey(file.replace(ARCHIVE_ENDING, "").replace(/(?<=.)([-_ ]submission([-_ .(].*)?| ?\(\d+\))$/i, ""));

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/** "a, b and 3 more". */
export function someOf(names: readonly string[], most = 3): string {
  const shown = names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}
