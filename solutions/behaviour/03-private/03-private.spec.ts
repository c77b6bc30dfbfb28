import { expect, test } from "vitest";
import { Quoter } from "./quoter.ts";

test("a short text is quoted whole, with its title", () => {
  expect(new Quoter(3).quote("It rained.", "Emma")).toBe('"It rained." (Emma)');
});

test("a long text is cut, and ends in dots", () => {
  const quote = new Quoter(2).quote("The tea had gone cold.", "Dracula");

  expect(quote).toBe('"The tea..." (Dracula)');
});

test("a text of exactly the limit is not cut", () => {
  const quote = new Quoter(3).quote("It rained again.", "Emma");

  expect(quote).toBe('"It rained again." (Emma)');
});

test("words are set on one line, one space apart", () => {
  const quote = new Quoter(5).quote(" Who  sent\nit? ", "Emma");

  expect(quote).toBe('"Who sent it?" (Emma)');
});
