import { expect, test } from "vitest";
import { digest } from "./digest.ts";
import { item } from "./items.ts";

test("highlights and notes are listed, each with its own mark", () => {
  const lines = digest([
    item({ kind: "highlight", content: "It rained." }),
    item({ kind: "note", content: "Again?" }),
  ]);

  expect(lines).toMatchInlineSnapshot(`
    [
      "# Emma, by Jane Austen",
      "> It rained.",
      "* Again?",
      "2 saved",
    ]
  `);
});

// Surprising, and perhaps not intended. It is what readers get today.
test("a bookmark is counted, though it is not listed", () => {
  const lines = digest([item({ kind: "bookmark", content: undefined })]);

  expect(lines).toMatchInlineSnapshot(`
    [
      "# Emma, by Jane Austen",
      "1 saved",
    ]
  `);
});

test("clippings are gathered by book, and books are sorted by title", () => {
  const lines = digest([
    item({ content: "One." }),
    item({ title: "Dracula", author: "Bram Stoker", content: "Two." }),
    item({ content: "Three." }),
  ]);

  expect(lines).toMatchInlineSnapshot(`
    [
      "# Dracula, by Bram Stoker",
      "> Two.",
      "1 saved",
      "# Emma, by Jane Austen",
      "> One.",
      "> Three.",
      "2 saved",
    ]
  `);
});

test("an author written surname first is turned round", () => {
  expect(digest([item({ author: "Austen, Jane" })])).toMatchInlineSnapshot(`
    [
      "# Emma, by Jane Austen",
      "> It rained.",
      "1 saved",
    ]
  `);
});

test("a missing author is shown as Anon.", () => {
  expect(digest([item({ author: undefined })])).toMatchInlineSnapshot(`
    [
      "# Emma, by Anon.",
      "> It rained.",
      "1 saved",
    ]
  `);
});

test("no clippings give a message", () => {
  expect(digest([])).toMatchInlineSnapshot(`
    [
      "Nothing clipped yet.",
    ]
  `);
});
