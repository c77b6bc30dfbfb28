import { expect, test } from "vitest";
import { filesOf } from "./files.ts";
import { reachableFrom } from "./reach.ts";

const OTHERS = { "b.ts": "", "lib/c.ts": 'export * from "../b";', "far.ts": "", "other.spec.ts": "" };
const reached = (source, more = {}) =>
  [...reachableFrom("a.spec.ts", filesOf({ ...OTHERS, ...more, "a.spec.ts": source })).keys()].sort();

test.each([
  ['import "./b.ts";', ["b.ts"]],
  ["import './b.js';", ["b.ts"]],
  ['import text from "./b.ts?raw";', ["b.ts"]],
  ['await import("./lib/c");', ["b.ts", "lib/c.ts"]],
  ['vi.mock(import("./b.ts"), () => ({}));', ["b.ts"]],
  ['readFileSync(join(import.meta.dirname, "B.ts"));', ["b.ts"]],
  ['import { expect } from "vitest";', []],
])("%s reaches only what it names", (source, files) => {
  expect(reached(source)).toEqual(["a.spec.ts", ...files]);
});

test.each([
  "await import(name);",
  'await import("./f" + "ar");',
  "await vi.importActual(name);",
  'readFileSync(name + ".ts");',
  "createRequire(import.meta.url)(name);",
  'readdirSync(".");',
])("%s may reach any script", (source) => {
  expect(reached(source)).toContain("far.ts");
});

test("data, mocks and index files always count, and so does what they name", () => {
  const unnamed = { "bin/run": 'import "../far.ts";', "__mocks__/fs.ts": "", "lib/index.ts": "" };

  expect(reached("", unnamed)).toEqual(["__mocks__/fs.ts", "a.spec.ts", "bin/run", "far.ts", "lib/index.ts"]);
});
