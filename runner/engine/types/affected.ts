// Which files an edit could give a new type error. It errs towards too many.
import { posix } from "node:path";

/** A file with one of these can change types in files that never import it, or be imported by another name. */
const REACHES_ALL = /\bdeclare\s+(global|module)\b|<reference\b|\bexport\s+as\s+namespace\b/;
const NAMED_OTHERWISE = /\.d\.[cm]?ts$|\/(index\.\w+|package\.json)$/;

const stemOf = (path: string): string => posix.basename(path).toLowerCase().replace(/\..*/, "");
const stemsIn = (text: string): string[] => text.match(/(?<=[/"'`])[^/"'`\n]+(?=["'`])/g)?.map(stemOf) ?? [];

/** `before` and `now` have the same paths. */
export function affectedBy(before: ReadonlyMap<string, string>, now: ReadonlyMap<string, string>): Set<string> {
  const affected = new Set([...now.keys()].filter((path) => before.get(path) !== now.get(path)));
  const mentions = [...now].map(([path, text]) => ({ path, stems: stemsIn(text) }));
  for (const path of affected) {
    if (NAMED_OTHERWISE.test(path) || REACHES_ALL.test(`${before.get(path)}\n${now.get(path)}`))
      return new Set(now.keys());
    const stem = stemOf(path);
    for (const other of mentions) if (other.stems.includes(stem)) affected.add(other.path);
  }
  return affected;
}
