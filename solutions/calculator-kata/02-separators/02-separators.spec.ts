import { expect, test } from "vitest";
import { total } from "./calculator.ts";

test("A new line separates counts too", () => {
  expect(total("7\n12")).toBe(19);
  expect(total("7,12\n30, 1\n2")).toBe(52);
});

test("Blank lines are skipped", () => {
  expect(total("\n7\n\n  \n12\n")).toBe(19);
  expect(total("  ")).toBe(0);
});

test("A first line such as sep ; chooses the separator", () => {
  expect(total("sep ;\n7;12")).toBe(19);
  expect(total("sep ;\n7 ; 12\n30;1")).toBe(50);
  expect(total("sep ;")).toBe(0);
});

test("Any punctuation mark can be the separator", () => {
  expect(total("sep .\n7.12")).toBe(19);
  expect(total("sep |\n7|12")).toBe(19);
  expect(total("sep -\n7-12")).toBe(19);
});

test("A separator can be several marks long", () => {
  expect(total("sep ::\n7::12")).toBe(19);
  expect(total("sep (*)\n7(*)12(*)30")).toBe(49);
});

test("A note's separator does not carry over to the next note", () => {
  total("sep ;\n7;12");
  expect(total("7,12")).toBe(19);
  total("sep .");
  expect(total("7,12")).toBe(19);
});
