// Proves a write step's test list: that each rule has a reference test and a bug, and that the two belong together.
import { after, type Chapter, ruleOfTest, type Step } from "../book/chapter.ts";
import type { Coach } from "../coach/coach.ts";
import { passed } from "../engine/results.ts";
import { overlay } from "../files/files.ts";

/** What fits beside a tick, on a terminal of 80 columns. */
const LONGEST_RULE = 74;

export function listFaults(
  coach: Coach,
  chapter: Chapter,
  { number, kind, spec, list, bugs }: Step,
): Promise<string[]> {
  const files = after(chapter.steps, number);
  return coach.engine.run(async (run) => {
    if (list.length === 0) return [];
    const names = (await run.spec({ chapter, files, spec })).tests.map(({ name }) => name);
    const faults = names
      .filter((name) => ruleOfTest(list, name) === 0)
      .map((name) => `the reference test "${name}" belongs to no rule.`);
    for (const [index, { text, tests }] of list.entries()) {
      const rule = `rule ${index + 1}, "${text}",`;
      const own = names.filter((name) => ruleOfTest(list, name) === index + 1);
      for (const words of tests.filter((some) => !own.some((name) => name.includes(some))))
        faults.push(`${rule} has no reference test with "${words}" in its name.`);
      if (kind === "write" && !bugs.some((bug) => bug.rule === index + 1)) faults.push(`${rule} has no planted bug.`);
      if (text.replaceAll("`", "").length > LONGEST_RULE)
        faults.push(`${rule} is longer than ${LONGEST_RULE} characters.`);
    }
    for (const { says, rule, changes } of bugs) {
      const skip = names.filter((name) => ruleOfTest(list, name) !== rule);
      if (rule === undefined) faults.push(`the bug "${says}" does not say which rule it breaks.`);
      else if (
        passed(await run.spec({ chapter, files: overlay(files, changes), spec, skip, bail: true, limitMs: 1000 }))
      )
        faults.push(`the bug "${says}" gets past the reference tests of rule ${rule}.`);
    }
    return faults.map((fault) => `step.yaml: ${fault}`);
  });
}
