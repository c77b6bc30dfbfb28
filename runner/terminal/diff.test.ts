import { expect, test } from "vitest";
import { safe } from "../files/safe.ts";
import { renderExpected } from "./diff.ts";

const shown = (expected, received) => safe(renderExpected(expected, received, 80).join("\n"));

test("values of several lines are compared line by line", () => {
  expect(shown("a\nb\nc", "a\nB\nc")).toBe("  - Expected  + Received\n    a\n  - b\n  + B\n    c");
});

test.each([
  ["a final newline", "3\nGo!", String.raw`Received  "3\nGo!"`],
  ["carriage returns", "3\r\nGo!\r\n", String.raw`+ 3\r`],
  ["a trailing space", "3 \nGo!\n", String.raw`Received  "3 \nGo!\n"`],
])("a difference in %s can be seen", (_what, received, line) => {
  expect(shown("3\nGo!\n", received)).toContain(line);
});
