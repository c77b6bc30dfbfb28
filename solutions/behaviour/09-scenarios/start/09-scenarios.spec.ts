import { describe, expect, test } from "vitest";
import { digest } from "./digest.ts";
import { item } from "./items.ts";

describe("given a highlight that the reader later extended", () => {
  test.todo("a tidy digest shows only the longer one");
});
