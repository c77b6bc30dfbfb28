import { expect, test } from "vitest";
import { readChapter } from "../book/steps.ts";
import { book, isSlowToVerify, verifyEach } from "../testing/book.ts";

const chapters = book.chapters.filter(({ kata }) => !kata);

test("every chapter.yaml can be read", () => {
  expect([...book.unreadable.values()]).toEqual([]);
  expect(chapters.length).toBeGreaterThan(0);
});

test.each(chapters)("$name is at least half tests to write, with two bugs to each", (listing) => {
  const { steps } = readChapter(listing);
  const audited = steps.filter(({ kind }) => kind !== "given");

  expect(audited.length).toBeGreaterThanOrEqual(steps.length / 2);
  expect(audited.filter(({ bugs }) => bugs.length < 2).map(({ folder }) => folder)).toEqual([]);
});

verifyEach(chapters.filter((listing) => !isSlowToVerify(listing)));
