// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { instrument } from "./instrument.ts";

const changes = (source) => instrument("a.ts", source, 0).mutants.map(({ from, to }) => `${from} → ${to}`);

test.each([
  ["a < b", ["a < b → a <= b", "a < b → a >= b", "a < b → true", "a < b → false"]],
  ["a * b", ["a * b → a / b"]],
  ["a -= b", ["a -= b → a += b"]],
  ["a++, !b", ["a++ → a--", "!b → b"]],
  ["a ?? b", ["a ?? b → a && b"]],
  ["while (a) b()", ["a → false"]],
  ["if (a) { b() }", ["a → true", "a → false", "{ b() } → {}"]],
  ['f(1, "a", true, [], { b })', ["1 → 2", '"a" → ""', "true → false", '[] → ["oops"]', "{ b } → {}"]],
  ["f(/^\\d+/g)", ["/^\\d+/g → /\\d+/g", "/^\\d+/g → /^\\D+/g", "/^\\d+/g → /^\\d/g"]],
  ["a.trim().some(b)", ["a.trim().some(b) → a.trim().every(b)", "a.trim() → a"]],
  ["a?.b", ["a?.b → a.b"]],
  ["f(() => a)", ["a → undefined"]],
  ['import a from "a"; type T = "b" | 1; enum E { A = 1 } f({ "c": a })', ['{ "c": a } → {}']],
])("the mutants of %s", (source, expected) => {
  expect(changes(source)).toEqual(expected);
});

/** What `f` gives for a few inputs, with one switch on. */
async function behaviour(source, mutant) {
  let ticks = 0;
  const switches = {
    on: (id) => id === mutant,
    tick() {
      if (++ticks > 2000) throw new Error("endless");
    },
  };
  const { code } = transformSync(source, { loader: "ts" });
  const outcomes = [0, 1, 3, "a b", undefined, [2, 1], { b: { c: () => 1 } }].map(async (input) =>
    JSON.stringify(await new Function("__kata", `${code}; return f`)(switches)(input)),
  );
  return (await Promise.allSettled(outcomes)).map(({ status, value }) => (status === "rejected" ? "throws" : value));
}

test.each([
  "const f = (a) => a > 1 && a < 4 && a !== 2 ? a - 1 - 1 : -a",
  "function f(a) {\n  const b = [a]\n  'é😀'.trim().length\n  return b\n}",
  "const f = (a) => a?.b?.c().toFixed?.(1).trim()",
  "const f = (a) => { delete a?.b; return a }",
  "const f = (a = 5, { b = 1 } = {}) => ({ a, b, [b + 1]: `${a + 1}` } as const)",
  "function f(a) { switch (a) { case 0: case 1: a++; case 3: return a + 1; default: { const b = 2; return b } } }",
  "function f(a) { let n = 0; out: for (let i = 0; i < 3; i++) for (const j of [1, 2]) { if (j > a) continue out; n += j } return n }",
  "function f(a) { let n = 0; do n++; while (n < 3); return n }",
  "const f = (a) => { const o = { run() { let i = 0; while (i < 2) i++; return i } }; return a ? o.run() + 1 : [3, 1].sort()[0]++ }",
  "class A { #n = 1; constructor(private m: number = 2) {} get n() { return this.#n + this.m } }\nclass B extends A { constructor() { super(3) } }\nconst f = () => new B().n",
  "async function f(a) { function* g() { yield a === 1 } try { return (await a!)!.length ?? [...g()] } catch { return 'no' } }",
  "const f = (a) => (a ?? 1 ?? 2) || /^a\\s[a-c]$/.test(a)",
  "class A { #n = 1; is(a) { return a === 1 ? [this].filter((b) => { return b.#n > 0 }).length : 0 } }\nconst f = (a) => new A().is(a)",
])("each switch does what its change would do alone, in %s", async (source) => {
  const { source: all, mutants } = instrument("a.ts", source, 0);

  expect(mutants.length).toBeGreaterThan(1);
  expect(await behaviour(all)).toEqual(await behaviour(source));
  for (const { id, edit, after } of mutants) {
    const semicolon = /(^|\n)\s*$/.test(source.slice(0, edit.start)) ? ";" : "";
    const alone = source.slice(0, edit.start) + semicolon + edit.text + source.slice(edit.end);
    // With no switch on, instrumenting it only adds the counters.
    expect(await behaviour(all, id), after).toEqual(await behaviour(instrument("a.ts", alone, 0).source));
  }
});
