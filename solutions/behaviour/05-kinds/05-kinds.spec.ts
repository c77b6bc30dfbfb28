import { expect, test } from "vitest";
import { parseClipping } from "./clipping.ts";
import { BOOKMARK, entry, HIGHLIGHT, NOTE } from "./entries.ts";

test("a highlight is known by its details", () => {
  const clipping = parseClipping(entry({ details: HIGHLIGHT, text: "Rain." }));

  expect(clipping).toMatchObject({ kind: "highlight", content: "Rain." });
});

test("a note is known by its details", () => {
  const clipping = parseClipping(entry({ details: NOTE, text: "Again?" }));

  expect(clipping).toMatchObject({ kind: "note", content: "Again?" });
});

test("a bookmark is known by its details", () => {
  const clipping = parseClipping(entry({ details: BOOKMARK, text: "" }));

  expect(clipping).toMatchObject({ title: "Emma", kind: "bookmark" });
});

test("any other details give a clipping of unknown kind", () => {
  const details = "- Ihre Markierung bei Position 70-71";

  const clipping = parseClipping(entry({ details, text: "It rained." }));

  expect(clipping).toMatchObject({ kind: "unknown", content: "It rained." });
});

test("words in the title or the text do not change the kind", () => {
  const heading = "Notes from Underground (Fyodor Dostoevsky)";
  const text = "- Your Bookmark fell out.";

  expect(parseClipping(entry({ heading, text })).kind).toBe("highlight");
});

test("a highlight with no text is still a highlight", () => {
  const clipping = parseClipping(entry({ details: HIGHLIGHT, text: " " }));

  expect(clipping.kind).toBe("highlight");
});

test("only the beginning of the details decides the kind", () => {
  const details = "- Clip from the article - Your Note to Self";

  expect(parseClipping(entry({ details })).kind).toBe("unknown");
});

test("a bookmark has no content", () => {
  const clipping = parseClipping(entry({ details: BOOKMARK, text: "" }));

  expect(clipping.content).toBeUndefined();
});

test("a highlight of only white space has no content", () => {
  const clipping = parseClipping(entry({ details: HIGHLIGHT, text: " " }));

  expect(clipping.content).toBeUndefined();
});

test("an entry may stop after its details", () => {
  const clipping = parseClipping(`Beowulf\n${BOOKMARK}`);

  expect(clipping.kind).toBe("bookmark");
  expect(clipping.content).toBeUndefined();
});
