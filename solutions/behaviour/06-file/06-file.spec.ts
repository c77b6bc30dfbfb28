import { expect, test } from "vitest";
import { BOOKMARK, entry, NOTE } from "./entries.ts";
import { parseFile } from "./file.ts";

const END = "==========\n";
const emma = entry({ heading: "Emma (Jane Austen)", text: "It rained." });
const beowulf = entry({ heading: "Beowulf", details: BOOKMARK, text: "" });

test("an empty file has no clippings", () => {
  expect(parseFile("")).toEqual([]);
});

test("a file gives its clippings in order", () => {
  expect(parseFile(emma + END + beowulf + END)).toMatchObject([
    { title: "Emma", kind: "highlight", content: "It rained." },
    { title: "Beowulf", kind: "bookmark" },
  ]);
});

test("the last separator may be missing", () => {
  expect(parseFile(beowulf + END + emma)).toMatchObject([
    { title: "Beowulf" },
    { title: "Emma", content: "It rained." },
  ]);
});

test("the last separator needs no line break after it", () => {
  expect(parseFile(`${emma}==========`)).toMatchObject([
    { content: "It rained." },
  ]);
});

test("stray separators are ignored", () => {
  const text = `${END}${emma}${END}${END} \n${END}${beowulf}${END}\n`;

  expect(parseFile(text)).toMatchObject([
    { title: "Emma" },
    { title: "Beowulf" },
  ]);
});

test("blank lines before a heading are ignored", () => {
  expect(parseFile(`\n${emma}${END}\n\n${beowulf}${END}`)).toMatchObject([
    { title: "Emma" },
    { title: "Beowulf" },
  ]);
});

test("lines of spaces before a heading are ignored", () => {
  expect(parseFile(`${emma}${END} \n${beowulf}${END}`)).toMatchObject([
    { title: "Emma" },
    { title: "Beowulf" },
  ]);
});

test.each([
  "a ==========",
  "========== b",
  "a\n===========\nb",
  "a\n=========\nb",
  "a\n ========== \nb",
])("%j is text, and not a separator", (text) => {
  const file = entry({ details: NOTE, text }) + END;

  expect(parseFile(file)).toMatchObject([{ content: text }]);
});
