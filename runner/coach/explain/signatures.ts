// Where a learner's types are not the ones that the lesson gives.
import type { Step } from "../../book/chapter.ts";
import { signatureFile } from "../../book/checks.ts";
import type { TypeFault } from "../../engine/results.ts";
import { textOf } from "../../files/files.ts";
import type { CodeEvidence, Work } from "../evidence/evidence.ts";
import type { Problem } from "../verdict.ts";
import { at, codeFile, shown } from "./places.ts";
import { quote } from "./run-failures.ts";

const JUDGED = /^Argument of type '"(.+?)"' is not assignable to parameter of type '"(ANY|DIFFERS)"'/;
const KEYWORDS = /^(\s|\*|\b(export|async|function|class|interface|type|const|readonly|static)\b)*/;

/** The file and the quotation of each `signature(…)` in a step's .types.ts file. */
export function signaturesIn(step: Step): { file: string; quoted: string; line: number }[] {
  const source = textOf(step.checks, signatureFile(step)) ?? "";
  return [...source.matchAll(/(>\(\s*)["']([^"'\n]+)["'],\s*(["'`])((?:\\.|(?!\3)[^\\])*)\3/g)].map((match) => ({
    file: match[2] ?? "",
    quoted: (match[4] ?? "").replace(/\\(.)/g, (_whole, next: string) => (next === "n" ? "\n" : next)),
    line: source.slice(0, match.index + (match[1]?.length ?? 0)).split("\n").length,
  }));
}

/** `missing` says whether to include names that are not exported, which a failing test would explain better. */
export function signatureProblems(work: Work, code: CodeEvidence, steps: readonly Step[], missing = true): Problem[] {
  const others = code.types === "gave-up" ? [] : code.types.filter(({ copy }) => copy === "own");
  if (others.some(({ syntax }) => syntax)) return [];
  return steps.flatMap((step) => {
    const faults = code.signatures.filter(({ file }) => file === signatureFile(step));
    // To the compiler, a name that it cannot find is `any`, and so is a type with a mistake in it.
    const unknown = faults.find(({ message }) => !JUDGED.test(message));
    if (unknown) return missing ? [unknownName(work, step, unknown)] : [];
    return faults
      .slice(0, 1)
      .map((fault) => differs(work, step, fault))
      .filter(({ file }) => missing || !others.some((other) => shown(work, other.file) === file));
  });
}

function differs(work: Work, step: Step, fault: TypeFault): Problem {
  const [, file = "", how] = JUDGED.exec(fault.message) ?? [];
  const { quoted = "" } = signaturesIn(step).find(({ line }) => line === fault.line) ?? {};
  const name = /^[\w$]*/.exec(quoted.replace(KEYWORDS, ""))?.[0] ?? "";
  const lines = (textOf(work.files, file) ?? "").split("\n");
  const declares = (text: string): boolean =>
    /^[\w$]*/.exec(text.replace(KEYWORDS, "").replace(/^enum /, ""))?.[0] === (name || undefined);
  const exported = lines.findIndex((text) => text.startsWith("export") && declares(text));
  const line = (exported >= 0 ? exported : lines.findIndex(declares)) + 1 || undefined;
  const subject = name ? `\`${name}\`` : `Something in ${shown(work, file)}`;
  const gives = `${step === work.step ? "The lesson" : `Step ${step.number}`} gives:${quote(quoted)}`;
  return {
    kind: "type-error",
    ...at(work, { file, line }),
    ...(how === "ANY"
      ? {
          message: `${subject} has \`any\` in its type, written or inferred. ${gives}`,
          advice: "`any` switches the compiler off for everyone who uses this. Write the lesson's types in its place.",
        }
      : {
          message: `${subject} does not have the type that other code will count on. ${gives}`,
          advice: "Change yours to match. It may work today, but code that is written to the lesson would not compile.",
        }),
  };
}

function unknownName(work: Work, step: Step, { message }: TypeFault): Problem {
  const named = /["']\.\/([^"']+)["']/.exec(message)?.[1];
  return {
    kind: "type-error",
    ...at(work, { file: named && work.files.has(named) ? named : codeFile(work, step.spec) }),
    message: `Something that step ${step.number}'s lesson names is missing, or is not as it is given there:${quote(message)}`,
    advice: "Compare your exports with the lesson's. A type needs `export` too.",
  };
}
