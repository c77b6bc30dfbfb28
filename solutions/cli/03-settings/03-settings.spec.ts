import { expect, test } from "vitest";
import { readSettings } from "./settings.ts";

test.each([
  [["--tracker", "from-flag"], { KATA_TRACKER: "from-env" }, "from-flag"],
  [["--tracker", "from-flag"], {}, "from-flag"],
  [[], { KATA_TRACKER: "from-env" }, "from-env"],
  [[], { KATA_TRACKER: "" }, "from-default"],
  [[], {}, "from-default"],
])("with %j and %j, the tracker is %s", (flags, env, expected) => {
  const settings = readSettings([...flags, "Slow"], env, "from-default");

  expect(settings.tracker).toBe(expected);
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

test("the body is empty unless it is given", () => {
  expect(readSettings(["Slow"], {}, "from-default").body).toBe("");
});

test.each([
  { mistake: "no title", args: [] },
  { mistake: "a body but no title", args: ["--body", "Ten seconds."] },
  { mistake: "two titles", args: ["Slow", "search"] },
  { mistake: "an unknown flag", args: ["Slow", "--urgent"] },
])("$mistake is refused", ({ args }) => {
  expect(() => readSettings(args, {}, "from-default")).toThrow();
});
