import { expect, test } from "vitest";
import { readSettings } from "./settings.ts";

test("a title alone gets an empty body and the default tracker", () => {
  expect(readSettings(["Slow"], {}, "from-default")).toEqual({
    tracker: "from-default",
    title: "Slow",
    body: "",
  });
});

test.each([
  { args: ["Slow search", "--body", "Ten seconds."] },
  { args: ["--body", "Ten seconds.", "Slow search"] },
])("the title and body come from $args", ({ args }) => {
  expect(readSettings(args, {}, "from-default")).toEqual({
    tracker: "from-default",
    title: "Slow search",
    body: "Ten seconds.",
  });
});

test.each([
  ["from-env", "from-env"],
  ["", "from-default"],
])("with KATA_TRACKER set to '%s', the tracker is %s", (value, expected) => {
  const env = { KATA_TRACKER: value };

  expect(readSettings(["Slow"], env, "from-default").tracker).toBe(expected);
});

test.each([
  { rival: "the default", env: {} },
  { rival: "the variable", env: { KATA_TRACKER: "from-env" } },
])("the flag wins over $rival", ({ env }) => {
  const args = ["--tracker", "from-flag", "Slow"];

  expect(readSettings(args, env, "from-default").tracker).toBe("from-flag");
});

test("the flag wins after the title, and when it is empty", () => {
  const args = ["Slow", "--tracker", ""];
  const env = { KATA_TRACKER: "from-env" };

  expect(readSettings(args, env, "from-default").tracker).toBe("");
});

test.each([
  { mistake: "no title", args: [] },
  { mistake: "a body but no title", args: ["--body", "Ten seconds."] },
  { mistake: "a second title", args: ["Slow", "search"] },
])("$mistake is refused", ({ args }) => {
  expect(() => readSettings(args, {}, "from-default")).toThrow();
});

test("an unknown flag is refused", () => {
  const args = ["Slow", "--urgent"];

  expect(() => readSettings(args, {}, "from-default")).toThrow();
});
