import { describe, expect, test } from "vitest";
import { digest, type Item } from "./digest.ts";
import { item } from "./items.ts";

const HEADING = "# Emma, by Jane Austen";
const SHORT = "had gone";
const LONG = "The tea had gone cold.";

const highlight = (content?: string): Item => item({ content });
const note = (content: string): Item => item({ kind: "note", content });
const tidy = (items: Item[]): string[] => digest(items, { tidy: true });

describe("given a highlight that the reader later extended", () => {
  const items = () => [highlight(SHORT), highlight(LONG)];

  test("a tidy digest shows only the longer one", () => {
    expect(tidy(items())).toEqual([HEADING, `> ${LONG}`, "1 saved"]);
  });

  test("an ordinary digest still shows both", () => {
    const both = [HEADING, `> ${SHORT}`, `> ${LONG}`, "2 saved"];

    expect(digest(items())).toEqual(both);
    expect(digest(items(), { tidy: false })).toEqual(both);
  });
});

describe("given other clippings between a highlight and its extension", () => {
  test("a tidy digest still drops the shorter one", () => {
    const items = [highlight(SHORT), highlight("It rained."), highlight(LONG)];

    expect(tidy(items)).toEqual([
      HEADING,
      "> It rained.",
      `> ${LONG}`,
      "2 saved",
    ]);
  });
});

describe("given the same highlight twice", () => {
  test("a tidy digest shows it once", () => {
    const items = [highlight(LONG), highlight(LONG)];

    expect(tidy(items)).toEqual([HEADING, `> ${LONG}`, "1 saved"]);
  });
});

describe("given a shorter highlight after a longer one", () => {
  test("a tidy digest keeps the later one too", () => {
    const items = [highlight(LONG), highlight(SHORT)];

    expect(tidy(items)).toEqual(digest(items));
  });
});

describe("given the same words in another book", () => {
  test("a tidy digest keeps both books' highlights", () => {
    const other = item({ title: "Persuasion", content: LONG });
    const items = [highlight(SHORT), other];

    expect(tidy(items)).toEqual(digest(items));
  });
});

describe.each([
  ["a note that quotes a highlight", [highlight(SHORT), note(LONG)]],
  ["a highlight that contains a note", [note(SHORT), highlight(LONG)]],
  [
    "a clipping of an unknown kind that contains a highlight",
    [highlight(SHORT), item({ kind: "unknown", content: LONG })],
  ],
  [
    "a highlight that contains a clipping of an unknown kind",
    [item({ kind: "unknown", content: SHORT }), highlight(LONG)],
  ],
  ["highlights with no text", [highlight(), highlight(LONG), highlight()]],
])("given %s", (_, items) => {
  test("a tidy digest leaves nothing out", () => {
    expect(tidy(items)).toEqual(digest(items));
  });
});
