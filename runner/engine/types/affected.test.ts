import { expect, test } from "vitest";
import { affectedBy } from "./affected.ts";

const FILES = {
  "/a.ts": "export type A = 1;",
  "/b.ts": 'import type { A } from "./a.js";',
  "/lib/c.ts": "type C = import('../b').B;",
  "/lib/index.ts": "",
  "/data.json": "1",
  "/my file.ts": "",
  "/d.ts": 'import data from "./data.json"; import "./my file.ts";',
  "/global.ts": 'import type { E } from "./e.ts"; declare global { var e: E }',
  "/e.ts": "",
};
const ALL = Object.keys(FILES).join();

test.each([
  ["/a.ts", "", "/a.ts,/b.ts,/lib/c.ts"],
  ["/lib/c.ts", "", "/lib/c.ts"],
  ["/data.json", "2", "/data.json,/d.ts"],
  ["/my file.ts", ";", "/my file.ts,/d.ts"],
  ["/lib/index.ts", ";", ALL],
  ["/d.ts", 'declare module "vitest" {}', ALL],
  ["/global.ts", "", ALL],
  ["/e.ts", "export type E = 2;", ALL],
])("changing %s to %j affects %s", (path, text, affected) => {
  const before = new Map(Object.entries(FILES));

  expect([...affectedBy(before, new Map(before).set(path, text))].join()).toBe(affected);
});
