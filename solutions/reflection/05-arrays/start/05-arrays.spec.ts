import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test("the items of an array are visited", () => {
  const visited = stringsIn(["plum", "fig"]);

  expect(visited).toContain("plum");
  expect(visited).toContain("fig");
});
