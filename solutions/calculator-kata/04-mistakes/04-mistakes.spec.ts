import { expect, test } from "vitest";
import { mistakes } from "./calculator.ts";

test("A good note has no mistakes", () => {
  expect(mistakes("")).toEqual([]);
  expect(mistakes("7, 200\n\n12")).toEqual([]);
});

test("An entry that is not a count is listed, without its spaces", () => {
  expect(mistakes("7, 6 eggs ")).toEqual([
    { line: 1, entry: "6 eggs", reason: "not-a-count" },
  ]);
});

test("Nothing carries over from one note's list to the next", () => {
  mistakes("sep ;\n7;six");
  expect(mistakes("7,12")).toEqual([]);
});

test("Too many and missing each have their own reason", () => {
  expect(mistakes("0201")).toEqual([
    { line: 1, entry: "0201", reason: "too-many" },
  ]);
  expect(mistakes("7, ,12")).toEqual([
    { line: 1, entry: "", reason: "missing" },
  ]);
});

test("Every mistake is listed, in the order that it was typed", () => {
  expect(mistakes("300,-3,7,300,")).toEqual([
    { line: 1, entry: "300", reason: "too-many" },
    { line: 1, entry: "-3", reason: "not-a-count" },
    { line: 1, entry: "300", reason: "too-many" },
    { line: 1, entry: "", reason: "missing" },
  ]);
});

test("Each mistake says which line it is on", () => {
  expect(mistakes("7,ten\n12\n300")).toEqual([
    { line: 1, entry: "ten", reason: "not-a-count" },
    { line: 3, entry: "300", reason: "too-many" },
  ]);
});

test("Blank lines and the sep line count as lines", () => {
  expect(mistakes("\n7\n \nten")).toEqual([
    { line: 4, entry: "ten", reason: "not-a-count" },
  ]);
  expect(mistakes("sep ;\n7;1,2")).toEqual([
    { line: 2, entry: "1,2", reason: "not-a-count" },
  ]);
});
