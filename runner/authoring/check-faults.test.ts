import { expect, test } from "vitest";
import { findChapter, readBook } from "../book/book.ts";
import { sharedCoach, Workbook } from "../testing/workbook.ts";
import { verifyChapter } from "./verify.ts";

const coach = sharedCoach();
const check = (rule, body) => [
  "check",
  `import { cases, same, throws } from "kata/checks"; import { Jar } from "./jar.ts";
   cases("${rule}", [[]], () => { const jar = new Jar(); jar.add(1); ${body} });`,
];
const signature = (type, quoted) => [
  "types",
  `import { signature } from "kata/signatures"; import type { Jar } from "./jar.ts";
   signature<Jar["take"], ${type}>("jar.ts", "${quoted}");`,
];
const EMPTYING = "jar.take(1); same(jar.count(), 0);";

test.each([
  ["a fit check", check("Any number … all of them", EMPTYING), /^$/],
  [
    "a rule that the lesson does not state",
    check("Sweets are free", EMPTYING),
    /check.ts: "Sweets are free" is not in/,
  ],
  ["a check that the reference fails", check("Any number", "same(jar.count(), 2);"), /check.ts: the reference/],
  ["a check that catches nothing", check("Any number", "same(jar.count(), 1);"), /catches none of the step's bugs/],
  [
    "a check that a rewrite fails",
    check("More is", 'same(throws(() => jar.take(2)).message, "not enough sweets");'),
    /"words the error differently" fails a generated check/,
  ],
  [
    "a signature that the lesson does not give",
    signature("(n: 1) => void", "take(n: 1)"),
    /does not give: take\(n: 1\)/,
  ],
  ["a signature that the reference lacks", signature("() => string", "take"), /`take` does not have the type/],
])("verify on %s", async (_name, [ending, text], fault) => {
  const workbook = new Workbook();
  workbook.write(`solutions/jar/02-take/02-take.${ending}.ts`, text);

  const faults = await verifyChapter(coach(), findChapter(readBook([workbook.root]), "jar"));

  expect(faults.join("\n")).toMatch(fault);
});
