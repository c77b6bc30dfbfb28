// npm run trials -- [--confirm] [--verbose] [--step N] <file>…: how much wrong work the book accepts, and right work it refuses.
import { parseArgs } from "node:util";
import { Coach } from "../../runner/coach/coach.ts";
import { isGreen, problemText } from "../../runner/coach/verdict.ts";
import { startEngine } from "../../runner/engine/engine.ts";
import { explainError } from "../../runner/files/refusal.ts";
import { scratchWorkbook } from "../scratch-workbook.ts";
import { readAttempts } from "./attempts.ts";
import { objectionTo } from "./confirm.ts";

const { values: flags, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { confirm: { type: "boolean" }, verbose: { type: "boolean" }, step: { type: "string", multiple: true } },
});
const engine = await startEngine({ root: scratchWorkbook({}), afterRun: "reuse" });
const coach = new Coach(engine);
const none = (): { of: number; misjudged: number } => ({ of: 0, misjudged: 0 });
const tally = { wrong: none(), right: none(), "bad test": none(), "good test": none() };
let unconfirmed = 0;

try {
  for (const file of files) {
    const { chapter, attempts } = readAttempts(file);
    for (const attempt of attempts.filter(({ step }) => flags.step?.includes(`${step.number}`) ?? true)) {
      const name = `${chapter.name} ${attempt.step.number}, ${attempt.kind}: ${attempt.says}`;
      const objection = await objectionTo(engine, chapter, attempt);
      if (objection) {
        unconfirmed++;
        console.log(`UNCONFIRMED ${name}\n  ${objection}`);
        continue;
      }
      tally[attempt.kind].of++;
      if (flags.confirm) continue;
      const { task, problems } = await coach.verdict(chapter, attempt.files);
      const misjudged = isGreen(task) !== (attempt.kind === "right" || attempt.kind === "good test");
      if (misjudged) tally[attempt.kind].misjudged++;
      if (!misjudged && !flags.verbose) continue;
      console.log(`${isGreen(task) ? "ACCEPTED" : "REFUSED"} ${name}`);
      if (problems[0]) console.log(problemText(problems[0]).replace(/\n+/g, "\n").replace(/^/gm, "    "));
    }
  }
  const { wrong, right, "bad test": bad, "good test": good } = tally;
  console.log(
    flags.confirm
      ? `Confirmed: ${wrong.of} wrong, ${right.of} right, ${bad.of} bad tests, ${good.of} good tests. Unconfirmed: ${unconfirmed}.`
      : `Wrong code accepted: ${wrong.misjudged} of ${wrong.of}. Bad tests accepted: ${bad.misjudged} of ${bad.of}. ` +
          `Right code refused: ${right.misjudged} of ${right.of}. Good tests refused: ${good.misjudged} of ${good.of}. ` +
          `Unconfirmed, and not counted: ${unconfirmed}.`,
  );
  process.exitCode = unconfirmed > 0 || Object.values(tally).some(({ misjudged }) => misjudged > 0) ? 1 : 0;
} catch (error) {
  console.error(explainError(error));
  process.exitCode = 2;
} finally {
  await engine.close();
}
