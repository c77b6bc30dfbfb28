// A spec for a child to practise on while nobody is waiting. It loads what Vitest leaves until it is needed,
// and gets the usual paths compiled. It is written as Vite would emit it.
import { join } from "node:path";
import type { Practice, SpecRequest } from "./requests.ts";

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

// Node loads its HTTP client, and compiles its parser, at the first request.
const REQUEST = `const { createServer } = await __vite_ssr_import__("node:http");
test("a request", async () => {
  const server = createServer((request, response) => request.resume().on("end", () => response.end("{}")));
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const options = { method: "POST", body: "{}", signal: new AbortController().signal };
  await fetch("http://127.0.0.1:" + server.address().port, options).then((response) => response.json()).finally(() => {
    server.close();
    server.closeAllConnections();
  });
});`;

/** Only these are known to do nothing but load when they are imported. */
const WORTH_LOADING =
  /(?<=__vite_ssr_import__\(")(node:(https?|net|fs|os|path|child_process|crypto|stream|util|zlib)(\/promises)?|ws|node-sqlite3-wasm)(?=")/g;

export const importsWorthLoading = (code: string): string[] => code.match(WORTH_LOADING) ?? [];

function exercise(round: number, imports: readonly string[]): string {
  if (round === 2) return imports.map((name) => `await __vite_ssr_import__("${name}");`).join("");
  if (round === 4) return FAILURE;
  if (round % 3 === 0) return CHECK;
  return round % 3 === 2 && imports.includes("node:http") ? REQUEST : "";
}

/** Round 0 is all that a first verdict waits for. */
export function warmUpRequest(root: string, round: number, { imports, packages }: Practice): SpecRequest {
  const modules = new Map([
    ["warm-up.spec.ts", { code: SPEC + (round > 0 ? exercise(round, imports) : "") }],
    ["one.ts", { code: "__vite_ssr_exports__.one = 1;" }],
  ]);
  return {
    kind: "spec",
    root,
    folder: join(root, "tmp"),
    packages,
    source: "",
    spec: "warm-up.spec.ts",
    modules,
    limitMs: 60_000,
    bail: false,
    skip: [],
  };
}
