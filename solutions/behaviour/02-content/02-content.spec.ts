import { expect, test } from "vitest";
import { parseClipping } from "./clipping.ts";
import { entry } from "./entries.ts";

test("the content is the text that follows the blank line", () => {
  const clipping = parseClipping(entry({ text: "It rained all week." }));

  expect(clipping.content).toBe("It rained all week.");
});

test("line breaks and blank lines inside the text are kept", () => {
  const text = "Who sent it?\nAnd why?\n\nLook again later.";

  expect(parseClipping(entry({ text })).content).toBe(text);
});

test("a line inside the text keeps its indent", () => {
  const text = "To buy:\n  tea\n  candles";

  expect(parseClipping(entry({ text })).content).toBe(text);
});

test("white space around the text is dropped", () => {
  const clipping = parseClipping(entry({ text: "\n  It rained.  \n" }));

  expect(clipping.content).toBe("It rained.");
});
