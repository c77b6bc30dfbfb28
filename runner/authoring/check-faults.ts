// Proves a step's generated checks: that they name what the lesson states, and accept all code that is right.
import { after, type Chapter, type Step } from "../book/chapter.ts";
import { checkFile, signatureFile } from "../book/checks.ts";
import type { Section } from "../book/lesson.ts";
import type { Coach } from "../coach/coach.ts";
import { ignoringUnhandled } from "../coach/evidence/confirm.ts";
import { checksJob, hasChecks } from "../coach/evidence/generated-checks.ts";
import { signaturesIn } from "../coach/explain/signatures.ts";
import { passed } from "../engine/results.ts";
import { overlay } from "../files/files.ts";

/** Layout and emphasis aside. */
const plain = (text: string): string => text.replace(/\/\/ .*|[,;](?=\s*[)}])|[\s*`;]/g, "").toLowerCase();

export async function checkFaults(coach: Coach, chapter: Chapter, step: Step, { body }: Section): Promise<string[]> {
  const stated = (words: string): boolean => words.split("…").every((part) => plain(body).includes(plain(part)));
  const faults = signaturesIn(step)
    .filter(({ quoted }) => !stated(quoted))
    .map(({ quoted }) => `${signatureFile(step)}: this step's lesson does not give: ${quoted}`);
  if (!hasChecks(step)) return faults;

  const files = after(chapter.steps, step.number);
  const job = checksJob({ chapter, step, files }, files, [step]);
  const found = await coach.engine.run(async (plainRun) => {
    const run = ignoringUnhandled(plainRun);
    const { tests, leftovers } = await run.spec(job);
    const causes = [...new Set(tests.map(({ name }) => name.replace(/^\d+ > /, "")))].flatMap((rule) => {
      if (/^\d+$/.test(rule))
        return step.list[Number(rule) - 1] ? [] : `"${rule}" is not the number of a rule on the step's list.`;
      return stated(rule) ? [] : `"${rule}" is not in the words of this step's lesson.`;
    });
    causes.push(...leftovers.map(({ what }) => `it leaves this running: ${what}.`));
    for (const { changes } of step.bugs)
      if (!passed(await run.spec({ ...job, files: overlay(job.files, changes), limitMs: 1000 }))) return causes;
    return step.bugs.length > 0 ? [...causes, "it catches none of the step's bugs."] : causes;
  });
  return [...faults, ...found.map((cause) => `${checkFile(step)}: ${cause}`)];
}
