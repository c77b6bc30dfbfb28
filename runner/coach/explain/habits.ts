// Habits from Jest and Node's own runner that give no error of their own, or a baffling one. They show in the source.
import { textOf } from "../../files/files.ts";
import type { Work } from "../evidence/evidence.ts";
import type { Problem } from "../verdict.ts";
import { at, shown } from "./places.ts";

export interface Habit extends Omit<Problem, "kind"> {
  /** Whether it accounts for a problem that was found in the same spec. */
  explains(problem: Problem): boolean;
}

const HABITS: [pattern: RegExp, tell: (found: string) => Pick<Habit, "message" | "advice" | "explains">][] = [
  [
    /^import\s[^;"']*\b(?:test|it|describe|suite|expect|jest|(?:before|after)(?:Each|All)?)\b[^;"']*from\s*["'](node:test|@jest\/globals|jest|bun:test|mocha|@playwright\/test)["']/m,
    (runner) => ({
      message: `imports from "${runner}", which is another test runner. Vitest does not see the tests and hooks that it makes.`,
      advice: `Import them from "vitest" instead${/jest/.test(runner) ? ", with `vi` in place of `jest`" : ""}. An editor's auto-import often picks the wrong one.`,
      explains: ({ kind }) => kind !== "bug-survived" && kind !== "type-error",
    }),
  ],
  [
    /\b(?:test|it|(?:before|after)(?:Each|All))\(\s*(?:(["'`]).*?\1,\s*)?(?:async\s*)?(?:function\s*)?\(?\s*(?:done)\b/,
    () => ({
      message: "takes a `done` callback, as in Jest. Vitest has none, so it does not wait for what happens later.",
      advice: "Remove `done`, make the function `async`, and `await` the work before you `expect` anything of it.",
      explains: ({ kind, message }) => ["no-test", "test-weak", "crash"].includes(kind) || /\bdone\b/.test(message),
    }),
  ],
  [
    /(?<=[;{]\s*)expect\([^;]*?\)\s*\.(rejects|resolves)\b/,
    (word) => ({
      message: `does not wait for an \`expect(…).${word}\`, so the test carries on before that check is made.`,
      advice: "Put `await` in front of that `expect`.",
      explains: ({ kind }) => kind === "crash",
    }),
  ],
  [
    /\bt\.(assert|mock|plan|test|after)\b[.(]/,
    (member) => ({
      message: `uses \`t.${member}\`, from Node's own test runner. Vitest's tests are not handed that.`,
      advice: 'Use `expect`, `vi`, `describe` and `onTestFinished`, all imported from "vitest".',
      explains: ({ message }) => /TypeError|TestContext/.test(message),
    }),
  ],
];

export function habitsIn(work: Work, spec: string): Habit[] {
  const source = textOf(work.files, spec) ?? "";
  return HABITS.flatMap(([pattern, tell]) => {
    const match = pattern.exec(source);
    if (!match) return [];
    const told = tell(match[1] ?? "");
    const line = source.slice(0, match.index).split("\n").length;
    return { ...told, message: `${shown(work, spec)} ${told.message}`, ...at(work, { file: spec, line }) };
  });
}

/** The same problems, with the first retold if a habit is behind it. */
export function withHabits(work: Work, problems: readonly Problem[]): readonly Problem[] {
  const [first, ...rest] = problems;
  const spec = [...work.files.keys()].find((path) => shown(work, path) === first?.file);
  const habit =
    first && spec?.endsWith(".spec.ts") ? habitsIn(work, spec).find(({ explains }) => explains(first)) : undefined;
  if (!first || !habit) return problems;
  const { explains: _explains, ...told } = habit;
  return [{ kind: first.kind, earlierStep: first.earlierStep, ...told }, ...rest];
}
