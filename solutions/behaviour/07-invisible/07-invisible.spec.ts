import { expect, test } from "vitest";
import { BOOKMARK, entry, NOTE } from "./entries.ts";
import { parseFile } from "./file.ts";

const END = "==========\n";
const BOM = "\uFEFF";
const emma = entry({ heading: "Emma (Jane Austen)" });
const beowulf = entry({ heading: "Beowulf", details: BOOKMARK, text: "" });

test("CRLF line endings are read as LF", () => {
  const text = "Who sent it?\nAnd why?\n\nLook again later.";
  const file = entry({ details: NOTE, text }) + END + beowulf + END;

  expect(parseFile(file.replaceAll("\n", "\r\n"))).toMatchObject([
    { title: "Emma", author: "Jane Austen", kind: "note", content: text },
    { title: "Beowulf", kind: "bookmark" },
  ]);
});

test("a file may mix CRLF with LF", () => {
  const file = entry({ details: NOTE, text: "One.\r\nTwo.\nThree." }) + END;

  expect(parseFile(file)).toMatchObject([{ content: "One.\nTwo.\nThree." }]);
});

test("byte-order marks stay out of titles", () => {
  expect(parseFile(BOM + emma + END + BOM + beowulf + END)).toMatchObject([
    { title: "Emma" },
    { title: "Beowulf" },
  ]);
});

test("a byte-order mark does not hide a separator at the start", () => {
  expect(parseFile(BOM + END + emma + END)).toMatchObject([{ title: "Emma" }]);
});
