import { expect, test, vi } from "vitest";
import { Quoter } from "./quoter.ts";

interface Insides {
  words(text: string): string[];
  shorten(words: string[]): string;
}

test("quote calls words and shorten", () => {
  const quoter = new Quoter(3);
  const words = vi.spyOn(quoter as unknown as Insides, "words");
  const shorten = vi.spyOn(quoter as unknown as Insides, "shorten");

  quoter.quote("The tea had gone cold.", "Emma");

  expect(words).toHaveBeenCalledTimes(1);
  expect(shorten).toHaveBeenCalledTimes(1);
});
