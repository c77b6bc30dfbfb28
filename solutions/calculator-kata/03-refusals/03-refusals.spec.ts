import { expect, test } from "vitest";
import { total } from "./calculator.ts";

test("An entry with anything but digits in it is refused", () => {
  expect(total(" 7 , 012 ")).toBe(19);
  expect(() => total("ten")).toThrow(Error);
  expect(() => total("7,-3")).toThrow(Error);
  expect(() => total("1.5,7")).toThrow(Error);
  expect(() => total("6 eggs")).toThrow(Error);
  expect(() => total("3 4")).toThrow(Error);
  expect(() => total("1e2")).toThrow(Error);
});

test("Nothing carries over from a refused note to the next", () => {
  expect(() => total("sep ;\n7;ten;12")).toThrow(Error);
  expect(total("7,12")).toBe(19);
});

test("A count above 200 is refused", () => {
  expect(total("200")).toBe(200);
  expect(total("200,200")).toBe(400);
  expect(() => total("201")).toThrow(Error);
  expect(() => total("7\n1000")).toThrow(Error);
});

test("A missing entry is refused, but a blank line is not", () => {
  expect(() => total("7,,12")).toThrow(Error);
  expect(() => total("7, ,12")).toThrow(Error);
  expect(() => total(",7")).toThrow(Error);
  expect(() => total("7,\n12")).toThrow(Error);
  expect(total("7\n\n  \n12\n")).toBe(19);
});

test("A comma is refused once another separator is chosen", () => {
  expect(() => total("sep ;\n7,12")).toThrow(Error);
});

test("A sep line anywhere but first is refused", () => {
  expect(() => total("7\nsep ;\n12")).toThrow(Error);
  expect(() => total("\nsep ;\n12")).toThrow(Error);
});
