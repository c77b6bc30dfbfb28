// Checks that a lesson covers every step, and has not drifted from the code that it quotes.
import { existsSync } from "node:fs";
import { lexer, type Token, walkTokens } from "marked";
import type { Listing } from "../book/book.ts";
import { after, before, type Chapter, type Step } from "../book/chapter.ts";
import { type HintTopic, readLesson, type Section } from "../book/lesson.ts";
import { type Files, textOf } from "../files/files.ts";

const HINTS_EACH = 3;
const HINTS_EACH_RULE = 2;
const TOPICS: Record<Step["kind"], HintTopic[]> = {
  given: ["code"],
  write: ["test", "code"],
  harden: ["test"],
  open: ["test", "code"],
};

export function lessonFaults(listing: Listing, { name, steps }: Chapter, needsHints: boolean): string[] {
  const shownAs = `chapters/${name}/README.md`;
  if (!existsSync(listing.lessonFile)) return [`${shownAs}: the lesson is missing.`];
  const lesson = readLesson(listing);
  const faults = [
    ...lesson.sections
      .filter(({ number }, index) => number !== index + 1 || number > steps.length)
      .map(({ number, title }) => `the section "${number}. ${title}" is out of order, or has no step.`),
    ...quoteFaults(lesson.introduction, [before(steps, 1)]),
    ...steps.flatMap((step) => {
      const section = lesson.sections.find(({ number }) => number === step.number);
      if (!section) return [`step ${step.number} (${step.id}) has no section headed "## ${step.number}. Its title".`];
      const states = [before(steps, step.number), after(steps, step.number)];
      return [...(needsHints ? hintFaults(step, section) : []), ...sectionFaults(step, section, states)].map(
        (fault) => `step ${step.number} (${step.id}) ${fault}`,
      );
    }),
    ...quoteFaults(lesson.recap, [after(steps, steps.length)]),
  ];
  return faults.map((fault) => `${shownAs}: ${fault}`);
}

function hintFaults({ kind, list }: Step, { hints, ruleHints }: Section): string[] {
  const found = (some: readonly string[] = []): number => some.filter(Boolean).length;
  if (kind !== "write" || list.length === 0)
    return TOPICS[kind]
      .filter((topic) => found(hints[topic]) < HINTS_EACH)
      .map((topic) => `needs ${HINTS_EACH} ${topic} hints, and has ${found(hints[topic])}.`);
  return list.flatMap((_, index) =>
    TOPICS.write
      .map((topic) => ({ topic, has: found(ruleHints.get(index + 1)?.[topic]) }))
      .filter(({ has }) => has < HINTS_EACH_RULE)
      .map(
        ({ topic, has }) => `needs ${HINTS_EACH_RULE} or more ${topic} hints for rule ${index + 1}, and has ${has}.`,
      ),
  );
}

function sectionFaults(step: Step, section: Section, states: Files[]): string[] {
  const { body, refactor, hints, ruleHints } = section;
  const faults: string[] = [];
  if (!body) faults.push("has no lesson text.");
  if (!refactor && step.kind !== "open")
    faults.push('has no "### Refactor" part. Suggest a refactoring, or say that there is none.');
  const allHints = [hints, ...ruleHints.values()].flatMap(({ test, code }) => [...test, ...code]);
  return [
    ...faults,
    // A ticket is in a customer's words, and not in the list's.
    ...(step.kind === "write" ? listFaults(step, section) : []),
    ...[body, refactor, ...allHints].flatMap((text) => quoteFaults(text, states)),
  ];
}

/** The lesson must state each rule in the list's words and order. */
function listFaults({ list }: Step, { body, ruleHints }: Section): string[] {
  const plain = (text: string): string => text.replace(/\*\*/g, "").replace(/\s+/g, " ");
  const faults = [...ruleHints.keys()]
    .filter((number) => !list[number - 1])
    .map((number) => `has hints for rule ${number}, which is not on its list.`);
  let from = 0;
  for (const [index, { text }] of list.entries()) {
    const at = plain(body).indexOf(plain(text), from);
    if (at < 0) faults.push(`does not state rule ${index + 1} in these words, after the rules before it: ${text}`);
    from = Math.max(from, at);
  }
  return faults;
}

/** A block that opens with "```ts file=wallet.ts" quotes that file, as it is before or after the step. */
function quoteFaults(markdown: string, states: Files[]): string[] {
  const faults: string[] = [];
  walkTokens(lexer(markdown), (token: Token) => {
    const file = token.type === "code" ? /\bfile=(\S+)/.exec(token.lang ?? "")?.[1] : undefined;
    if (!file || token.type !== "code") return;
    const sources = states.flatMap((files) => textOf(files, file) ?? []);
    const strays = sources.map((source) => firstStrayLine(token.text, source));
    if (sources.length === 0) faults.push(`quotes ${file}, which does not exist at that point.`);
    else if (!strays.includes(undefined))
      faults.push(`quotes a line that is not in ${file}, or not in that order: ${strays.at(-1)}`);
  });
  return faults;
}

/** Each quoted line must be part of a line of the source, in order. Comments, and a closing ";", are the lesson's own. */
function firstStrayLine(quoted: string, source: string): string | undefined {
  const lines = source.split("\n");
  let next = 0;
  for (const line of quoted.split("\n").map((text) =>
    text
      .replace(/(^|\s)\/\/ .*/, "")
      .trim()
      .replace(/;$/, ""),
  )) {
    if (line === "") continue;
    next = lines.findIndex((candidate, index) => index >= next && candidate.includes(line)) + 1;
    if (next === 0) return line;
  }
  return undefined;
}
