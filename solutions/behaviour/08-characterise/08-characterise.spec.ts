import { expect, test } from "vitest";
import { digest } from "./digest.ts";
import { item } from "./items.ts";

test("highlights and notes are listed, each with its own mark", () => {
  const lines = digest([
    item({ kind: "highlight", content: "It rained." }),
    item({ kind: "note", content: "Again?" }),
  ]);

  expect(lines).toEqual([
    "# Emma, by Jane Austen",
    "> It rained.",
    "* Again?",
    "2 saved",
  ]);
});

// Surprising, and perhaps not intended. It is what readers get today.
test("a bookmark is counted, though it is not listed", () => {
  const lines = digest([item({ kind: "bookmark", content: undefined })]);

  expect(lines).toEqual(["# Emma, by Jane Austen", "1 saved"]);
});

test("clippings are gathered by book, and books are sorted by title", () => {
  const lines = digest([
    item({ content: "One." }),
    item({ title: "Dracula", author: "Bram Stoker", content: "Two." }),
    item({ content: "Three." }),
  ]);

  expect(lines).toEqual([
    "# Dracula, by Bram Stoker",
    "> Two.",
    "1 saved",
    "# Emma, by Jane Austen",
    "> One.",
    "> Three.",
    "2 saved",
  ]);
});

test.each([
  { author: "Austen, Jane", shown: "Jane Austen" },
  { author: undefined, shown: "Anon." },
])("the author $author is shown as $shown", ({ author, shown }) => {
  expect(digest([item({ author })])[0]).toBe(`# Emma, by ${shown}`);
});

test("no clippings give a message", () => {
  expect(digest([])).toEqual(["Nothing clipped yet."]);
});
