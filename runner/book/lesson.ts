// Splits a chapter's README.md into its introduction, one section per step, and its recap.

import { readIfThere } from "../files/folder.ts";
import { conflictLine, decode } from "../files/text.ts";
import type { Listing } from "./book.ts";
import { DOJO_LESSON } from "./dojo.ts";

export type HintTopic = "test" | "code";

/** Every text is Markdown. */
export interface Section {
  number: number;
  title: string;
  /** The lesson without its hints and its refactoring. */
  body: string;
  refactor: string;
  /** For the step as a whole. */
  hints: Hints;
  /** For the rules of its test list, by number. */
  ruleHints: ReadonlyMap<number, Hints>;
}

export type Hints = Record<HintTopic, string[]>;

export interface Lesson {
  introduction: string;
  sections: readonly Section[];
  recap: string;
  /** Whether a merge left its markers in the text. */
  conflicted: boolean;
}

const HINT = /<details>\s*<summary>\s*(test|code) hint[^<]*<\/summary>([\s\S]*?)<\/details>/gi;

/** One block holds all of a rule's hints on a topic, with a line of dashes between them. */
const RULE_HINTS = /<details>\s*<summary>\s*rule (\d+)\W+(test|code) hints?\s*<\/summary>([\s\S]*?)<\/details>/gi;

export function readLesson(listing: Listing): Lesson {
  return parseLesson(listing.dojo ? DOJO_LESSON : decode(readIfThere(listing.lessonFile) ?? Buffer.alloc(0)));
}

function parseLesson(markdown: string): Lesson {
  const [introduction = "", ...parts] = splitAt(markdown, /^## /);
  const sections: Section[] = [];
  const recap: string[] = [];
  for (const part of parts) {
    const heading = /^## (\d+)\. +(.+)\n?/.exec(part);
    if (heading) sections.push(parseSection(Number(heading[1]), heading[2] ?? "", part.slice(heading[0].length)));
    else recap.push(part);
  }
  return {
    introduction: introduction.trim(),
    sections,
    recap: recap.join("\n").trim(),
    conflicted: conflictLine(markdown) !== undefined,
  };
}

/** A lesson that was deleted or damaged must not stop the exercises. */
export function sectionOf(lesson: Lesson, step: { number: number; id: string }): Section {
  const lost = "This step's lesson is missing from the chapter's README.md. Restore that file to read it here.";
  return lesson.sections.find(({ number }) => number === step.number) ?? parseSection(step.number, step.id, lost);
}

/** For the places that show a title as plain text. */
export const plainTitle = (lesson: Lesson, step: { number: number; id: string }): string =>
  sectionOf(lesson, step).title.replaceAll("`", "");

/** The same README with one more step's section, placed before its recap. */
export function withSection(markdown: string, section: string): string {
  const parts = splitAt(markdown, /^## /);
  const at =
    Math.max(
      0,
      parts.findLastIndex((part) => /^## \d+\. /.test(part)),
    ) + 1;
  return `${parts
    .toSpliced(at, 0, section)
    .map((part) => part.trimEnd())
    .join("\n\n")}\n`;
}

function parseSection(number: number, title: string, text: string): Section {
  const hints: Section["hints"] = { test: [], code: [] };
  const ruleHints = new Map<number, Hints>();
  const topicOf = (typed: string): HintTopic => (typed.toLowerCase() === "test" ? "test" : "code");
  const prose = text
    .replace(HINT, (_whole, topic: string, hint: string) => {
      hints[topicOf(topic)].push(hint.trim());
      return "";
    })
    .replace(RULE_HINTS, (_whole, rule: string, topic: string, block: string) => {
      const own = ruleHints.get(Number(rule)) ?? { test: [], code: [] };
      own[topicOf(topic)].push(...splitAt(block, /^---+$/).map((hint) => hint.replace(/^---+/, "").trim()));
      ruleHints.set(Number(rule), own);
      return "";
    });
  const [body = "", refactor = ""] = splitAt(prose, /^### Refactor/);
  return {
    number,
    title: title.trim(),
    body: body.trim(),
    refactor: refactor.replace(/^.*/, "").trim(),
    hints,
    ruleHints,
  };
}

/** Starts a new part at each matching line that is not inside a code block. */
function splitAt(markdown: string, heading: RegExp): string[] {
  const parts: string[][] = [[]];
  let fenced = false;
  for (const line of markdown.split("\n")) {
    if (/^\s*```/.test(line)) fenced = !fenced;
    if (!fenced && heading.test(line)) parts.push([]);
    parts.at(-1)?.push(line);
  }
  return parts.map((lines) => lines.join("\n"));
}
