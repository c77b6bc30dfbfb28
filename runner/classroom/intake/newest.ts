// Chooses which of a student's copies of a chapter counts, and says why.
import type { Listing } from "../../book/book.ts";
import { isScript, textOf } from "../../files/files.ts";
import { decode } from "../../files/text.ts";
import type { Copy } from "./copies.ts";
import { firstHandOut } from "./hand-outs.ts";
import { stepAmong } from "./loose-files.ts";
import { someOf } from "./names.ts";
import { contentsOf, type FileNode } from "./tree.ts";

/** Files that were unpacked, copied or cloned together differ by a little, in no telling order. */
const SAME_TIME_MS = 60_000;

export interface Choice {
  copy: Copy;
  /** Loose files that were handed in beside that copy's archive, to go on top of it. */
  patch?: Copy;
  note?: string;
}

interface Facts {
  copy: Copy;
  started: boolean;
  changed?: number;
  step: number;
  number: number;
}

function later(a: number | undefined, b: number | undefined, slack = SAME_TIME_MS): number {
  return a === undefined || b === undefined || Math.abs(a - b) <= slack ? 0 : a - b;
}

const UNDATED = "They cannot be told apart by time, so";

/** The first that tells two copies apart decides. Each is positive when `a` wins. */
const TESTS: readonly [why: string, test: (a: Facts, b: Facts) => number][] = [
  ["The one that was started", (a, b) => Number(a.started) - Number(b.started)],
  ["The newest", (a, b) => later(a.copy.manifest?.at, b.copy.manifest?.at, 0)],
  ["The newest", (a, b) => later(a.copy.manifest?.at ?? a.changed, b.copy.manifest?.at ?? b.changed)],
  ["The newest", (a, b) => later(a.copy.archive?.modified, b.copy.archive?.modified)],
  [`${UNDATED} the one that goes furthest`, (a, b) => a.step - b.step],
  [`${UNDATED} the one with the highest number`, (a, b) => a.number - b.number],
];

function filesIn({ chapters }: Copy, { name }: Listing): FileNode[] {
  const folder = chapters.get(name);
  return folder?.kind === "folder" ? contentsOf(folder).filter((node) => node.kind === "file") : [];
}

function lastChange(files: readonly FileNode[]): number | undefined {
  const times = files.filter(({ name }) => isScript(name)).flatMap(({ modified }) => modified ?? []);
  return times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : undefined;
}

/** A fresh download of the workbook is newer than any work, and holds none. */
async function isStarted(files: readonly FileNode[], listing: Listing): Promise<boolean> {
  const given = firstHandOut(listing);
  for (const file of files.filter(({ name }) => isScript(name))) {
    const text = textOf(given, file.name);
    if (text === undefined || file.size > 4 * text.length + 4) return true;
    if ((await file.read().then(decode, () => text)) !== text) return true;
  }
  return false;
}

export async function chooseCopy(all: readonly Copy[], listing: Listing): Promise<Choice | undefined> {
  const holding = all.filter(({ chapters }) => chapters.has(listing.name));
  const liesBeside = (loose: Copy, { archive }: Copy): boolean =>
    (loose.kind === "loose" || loose.kind === "unsure") && archive?.parent === loose.folder;
  const whole = holding.filter((copy) => !holding.some((other) => liesBeside(copy, other)));
  const sure = whole.filter(({ kind }) => kind !== "unsure");
  const choice = await newestOf(sure.length > 0 ? sure : whole, listing);
  const patch = choice && holding.find((loose) => holding.some((other) => liesBeside(loose, other)));
  if (!choice || !patch) return choice;
  const { copy, note } = choice;
  if (later(copy.archive?.modified, lastChange(filesIn(patch, listing))) <= 0) return { copy, patch, note };
  return {
    copy,
    note: `${note ?? ""} The loose files beside ${copy.path} are older than it, and were not graded.`.trim(),
  };
}

async function newestOf(copies: readonly Copy[], listing: Listing): Promise<Choice | undefined> {
  if (copies.length < 2) return copies[0] && { copy: copies[0] };
  const facts: Facts[] = [];
  for (const copy of copies) {
    const files = filesIn(copy, listing);
    const number = Number(/(\d+)\D*$/.exec(copy.path.split("/").findLast((name) => /\d/.test(name)) ?? "")?.[1] ?? 0);
    facts.push({
      copy,
      started: await isStarted(files, listing),
      changed: lastChange(files),
      step: stepAmong(listing, files),
      number,
    });
  }
  const deciding = (a: Facts, b: Facts): (typeof TESTS)[number] | undefined =>
    TESTS.find(([, test]) => test(a, b) !== 0);
  const [best, second, ...rest] = facts.sort((a, b) => deciding(a, b)?.[1](b, a) ?? 0);
  if (!best || !second) return undefined;
  const why = deciding(best, second)?.[0] ?? `${UNDATED} the first`;
  const { path, manifest } = best.copy;
  const when = manifest?.at ? `, made ${new Date(manifest.at).toISOString().slice(0, 16).replace("T", " ")} UTC` : "";
  const others = someOf([second, ...rest].map(({ copy }) => copy.path));
  return {
    copy: best.copy,
    note: `There are ${copies.length} copies of ${listing.name}. ${why} was graded: ${path}${when}. Not graded: ${others}.`,
  };
}
