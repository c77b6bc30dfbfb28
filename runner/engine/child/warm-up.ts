// A spec for a child to practise on while nobody is waiting. It loads what Vitest leaves until it is needed,
// and gets the usual paths compiled. It is written as Vite would emit it.
import { join } from "node:path";
import type { SpecRequest } from "./requests.ts";

const SPEC = `const { describe, expect, test } = await __vite_ssr_import__("vitest");
const { one } = await __vite_ssr_import__("./one.ts");
describe("a suite", () => {
  test("matchers", () => {
    expect(one).toBe(1);
    expect([{ one }]).toEqual([{ one: 1 }]);
    expect(() => { throw new Error("a"); }).toThrow(Error);
  });
  test.each([1, 2])("row %s", async (row) => { expect(await row).not.toBeUndefined(); });
});`;
const FAILURE = `test("fails", () => { expect({ one }).toEqual({ one: 2 }); });`;

const CHECK = `const { check, fc, same, say, some } = await __vite_ssr_import__("kata/checks");
check(1, [some.list(fc.record({ text: some.text, count: fc.nat(9) }))], async (list) => { say\`\${list}\`; same([...list], list); });`;

/** Round 0 is all that a first verdict waits for. */
export function warmUpRequest(root: string, round: number): SpecRequest {
  const modules = new Map([
    ["warm-up.spec.ts", { code: SPEC + (round === 2 ? FAILURE : round > 2 && round % 3 === 0 ? CHECK : "") }],
    ["one.ts", { code: "__vite_ssr_exports__.one = 1;" }],
  ]);
  return {
    kind: "spec",
    root,
    folder: join(root, "tmp"),
    packages: [],
    source: "",
    spec: "warm-up.spec.ts",
    modules,
    limitMs: 60_000,
    bail: false,
    skip: [],
  };
}
