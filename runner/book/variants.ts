// Applies a step's bugs and rewrites to the reference code.
import * as z from "zod/mini";
import { type Files, isSpec, overlay, textOf } from "../files/files.ts";
import type { Refusal } from "../files/refusal.ts";
import type { Step, Variant } from "./chapter.ts";
import { looseMatches } from "./loose-match.ts";

export const words = z.string().check(z.minLength(1));
const editFields = {
  file: z.optional(words),
  find: z.optional(words),
  replace: z.optional(z.string()),
  with: z.optional(words),
};
const editSchema = z.strictObject(editFields);
export const variantSchema = z.strictObject({
  says: words,
  try: z.optional(words),
  rule: z.optional(z.number()),
  ...editFields,
  edits: z.optional(z.array(editSchema).check(z.minLength(1))),
});

export interface Setting {
  step: Step;
  /** The chapter's files after the step, and those in the step's own folder. */
  code: Files;
  files: Files;
}

export function readVariant(
  variant: z.infer<typeof variantSchema>,
  group: "bugs" | "rewrites",
  { step, code, files }: Setting,
  fail: (cause: string) => Refusal,
): Variant {
  if (step.kind === "given") throw fail("belongs to a given step, where the learner writes no test to audit.");
  if (step.kind === "open" && group === "bugs")
    throw fail("belongs to an open step, where mutants of their own code judge their tests.");
  if (variant.rule !== undefined && (group === "rewrites" || !step.list[variant.rule - 1]))
    throw fail(
      group === "rewrites"
        ? "is a rewrite, which breaks no rule."
        : `breaks rule ${variant.rule}, which is not on the step's list.`,
    );
  let changes: Files = new Map();
  for (const edit of variant.edits ?? [variant]) {
    if (!edit.file) throw fail("names no file.");
    if (isSpec(edit.file) || step.testCode.includes(edit.file)) throw fail(`changes ${edit.file}, which is test code.`);
    const bytes = applyEdit({ ...edit, file: edit.file }, overlay(code, changes), files, fail);
    changes = overlay(changes, new Map([[edit.file, bytes]]));
  }
  return { says: variant.says, advice: variant.try, rule: variant.rule, changes };
}

type Edit = z.infer<typeof editSchema> & { file: string };

function applyEdit(edit: Edit, code: Files, stepFiles: Files, fail: (cause: string) => Refusal): Buffer {
  if (edit.with) {
    const replacement = /^(bugs|rewrites)\//.test(edit.with) ? stepFiles.get(edit.with) : undefined;
    if (!replacement) throw fail(`needs ${edit.with}, which is not a file in the step's bugs/ or rewrites/ folder.`);
    return replacement;
  }
  if (edit.find === undefined || edit.replace === undefined) throw fail('needs "find" and "replace", or "with".');
  const text = textOf(code, edit.file);
  if (text === undefined) throw fail(`changes ${edit.file}, which the chapter does not have at this step.`);
  const parts = text.split(edit.find);
  if (parts.length === 2) return Buffer.from(parts.join(edit.replace));
  const [span, another] = looseMatches(text, edit.find);
  if (span && !another) return Buffer.from(text.slice(0, span.start) + edit.replace + text.slice(span.end));
  throw fail(
    `does not apply: its "find" must match ${edit.file} exactly once, and matches ${parts.length - 1} times. ` +
      "If a formatter or a search has changed solutions/, `git restore solutions` or a fresh download puts it back. Your work is not in there.",
  );
}
