// Finds students whose work is alike, whatever they have renamed. It is a flag, never a score.
// Each run of tokens is looked up in one index, so the time grows with the class and not with its pairs.
import { crc32 } from "node:zlib";
import jsTokens from "js-tokens";
import { type Chapter, handout } from "../../book/chapter.ts";
import { type Files, isScript, textOf } from "../../files/files.ts";

/** What one student wrote in one chapter. */
export interface Writing {
  chapter: string;
  /** By path, for showing. */
  texts: ReadonlyMap<string, string>;
  /** The runs of tokens that are neither handed out nor in the reference. */
  runs: Uint32Array;
}

export interface Side {
  student: number;
  file: string;
  lines: readonly { text: string; shared: boolean }[];
}

export interface Pair {
  chapter: string;
  /** Places in the list of students. */
  students: [number, number];
  /** From 0 to 1: how much of what is distinctive in the shorter work is in the other. */
  share: number;
  files: [Side, Side][];
}

const RUN = 16;
const FEWEST_SHARED = 40;
const LEAST_SHARE = 0.7;
/** A run in more hands than this is common to the class: a hint, a lecture, or the only way to say it. */
const mostHolders = (students: number): number => Math.min(12, Math.max(4, students / 5));
const MOST_TEXT = 20_000;
const KEYWORDS =
  /^(as|async|await|break|case|catch|class|continue|do|else|export|extends|false|finally|for|function|if|in|instanceof|interface|new|null|of|return|switch|this|throw|true|try|type|typeof|undefined|while|yield|expect)$/;

/** Names, wording, comments, layout and imports are all left out, since they are the first things that a copier changes. */
function runsOf(source: string): { hash: number; from: number; to: number }[] {
  const tokens: { text: string; line: number }[] = [];
  let line = 0;
  const body = source.replace(/^import\b[^;"']*["'][^"']*["'];?/gm, (statement) => statement.replace(/[^\n]/g, ""));
  for (const { type, value } of jsTokens(body)) {
    const isKept = KEYWORDS.test(value) || tokens.at(-1)?.text === ".";
    const isName = type === "PrivateIdentifier" || (type === "IdentifierName" && !isKept);
    if (!/WhiteSpace|LineTerminator|Comment/.test(type) && !/^[;,{}]$/.test(value))
      tokens.push({ text: isName ? "_" : /String|Template/.test(type) ? '"' : value, line });
    line += value.split("\n").length - 1;
  }
  return tokens.slice(RUN - 1).map((last, index) => {
    const run = tokens.slice(index, index + RUN);
    return { hash: crc32(run.map(({ text }) => text).join(" ")), from: run[0]?.line ?? 0, to: last.line };
  });
}

const textsOf = (files: Files): [string, string][] =>
  [...files.keys()].filter(isScript).map((path) => [path, (textOf(files, path) ?? "").slice(0, MOST_TEXT)]);

/** Returns a reader of students' work in that chapter. */
export function writingIn({ name, steps }: Chapter): (files: Files) => Writing {
  const ours = new Set(
    steps.flatMap((step) => [handout(step), step.solution].flatMap(textsOf)).map(([, text]) => text),
  );
  const known = new Set([...ours].flatMap(runsOf).map(({ hash }) => hash));
  return (files) => {
    const texts = new Map(
      textsOf(files)
        .filter(([path, text]) => !ours.has(text) && !steps.some(({ kind, spec }) => kind === "given" && spec === path))
        .slice(0, 50),
    );
    const hashes = [...texts.values()].flatMap(runsOf).map(({ hash }) => hash);
    return { chapter: name, texts, runs: Uint32Array.from(new Set(hashes.filter((hash) => !known.has(hash)))) };
  };
}

/** `writings` has each student's chapters. */
export function findPairs(writings: readonly (readonly Writing[])[]): Pair[] {
  const chapters = new Set(writings.flat().map(({ chapter }) => chapter));
  return [...chapters].flatMap((name) =>
    pairsIn(
      name,
      writings.map((own) => own.find(({ chapter }) => chapter === name)),
    ),
  );
}

function pairsIn(chapter: string, writings: readonly (Writing | undefined)[]): Pair[] {
  const holders = new Map<number, number[]>();
  const most = mostHolders(writings.length);
  for (const [student, writing] of writings.entries()) {
    for (const hash of writing?.runs ?? []) {
      const others = holders.get(hash);
      if (!others) holders.set(hash, [student]);
      else if (others.length <= most) others.push(student);
    }
  }
  const distinctive = writings.map((writing) =>
    [...(writing?.runs ?? [])].filter((hash) => (holders.get(hash)?.length ?? 0) <= most),
  );
  return distinctive.flatMap((own, a) => {
    const shared = new Map<number, Set<number>>();
    for (const hash of own)
      for (const b of holders.get(hash) ?? []) if (b > a) shared.set(b, (shared.get(b) ?? new Set<number>()).add(hash));
    return [...shared].flatMap(([b, hashes]): Pair[] => {
      const share = hashes.size / Math.min(own.length, distinctive[b]?.length ?? 0);
      if (hashes.size < FEWEST_SHARED || share < LEAST_SHARE) return [];
      return [{ chapter, students: [a, b], share, files: sideBySide([a, writings[a]], [b, writings[b]], hashes) }];
    });
  });
}

type Owned = [student: number, writing: Writing | undefined];

/** Each of the first student's files that has shared runs, beside the other's file that has most of them. */
function sideBySide(first: Owned, second: Owned, shared: ReadonlySet<number>): [Side, Side][] {
  const [ours = [], theirs = []] = [first, second].map(([student, writing]) =>
    [...(writing?.texts ?? [])].map(([file, source]) => {
      const runs = runsOf(source).filter(({ hash }) => shared.has(hash));
      const lines = source
        .trimEnd()
        .split("\n")
        .map((text, line) => ({ text, shared: runs.some(({ from, to }) => from <= line && line <= to) }));
      return { side: { student, file, lines }, hashes: new Set(runs.map(({ hash }) => hash)) };
    }),
  );
  return ours.flatMap(({ side, hashes }): [Side, Side][] => {
    const overlap = (other: (typeof theirs)[number]): number =>
      [...hashes].filter((hash) => other.hashes.has(hash)).length;
    const [nearest] = theirs.toSorted((a, b) => overlap(b) - overlap(a));
    return nearest && overlap(nearest) > 0 ? [[side, nearest.side]] : [];
  });
}
