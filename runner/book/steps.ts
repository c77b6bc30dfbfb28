// Reads a chapter's step folders, and applies their bugs and rewrites to the reference code.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { type Files, filesOf, isSpec, overlay, pick, textOf } from "../files/files.ts";
import { readFolder } from "../files/folder.ts";
import { Refusal } from "../files/refusal.ts";
import { parseYaml } from "../files/yaml.ts";
import { type Listing, STEP_FOLDER } from "./book.ts";
import { after, type Chapter, hasRules, placeFile, STEP_KINDS, type Step, type Variant } from "./chapter.ts";
import { isCheck, withoutChecks } from "./checks.ts";
import { dojoChapter } from "./dojo.ts";
import { looseMatches } from "./loose-match.ts";

const words = z.string().check(z.minLength(1));
const editFields = {
  file: z.optional(words),
  find: z.optional(words),
  replace: z.optional(z.string()),
  with: z.optional(words),
};
const editSchema = z.strictObject(editFields);
const variantSchema = z.strictObject({
  says: words,
  try: z.optional(words),
  rule: z.optional(z.number()),
  ...editFields,
  edits: z.optional(z.array(editSchema).check(z.minLength(1))),
});
const stepSchema = z.strictObject({
  kind: z.enum(STEP_KINDS),
  subject: z.optional(words),
  tests: z._default(z.array(words), []),
  list: z._default(z.array(z.strictObject({ rule: words, tests: z.array(words).check(z.minLength(1)) })), []),
  "own-names": z._default(z.enum(["allowed", "refused"]), "allowed"),
  bugs: z._default(z.array(variantSchema), []),
  rewrites: z._default(z.array(variantSchema), []),
});

export function readChapter(listing: Listing): Chapter {
  if (listing.dojo) return dojoChapter(listing.name);
  const shownAs = `solutions/${listing.name}`;
  for (const entry of readdirSync(listing.folder, { withFileTypes: true })) {
    if (entry.isDirectory() && !entry.name.startsWith(".") && !STEP_FOLDER.test(entry.name)) {
      throw new Refusal(`${shownAs}/${entry.name}: a step's folder is named like 01-first-step.`);
    }
  }
  const steps: Step[] = [];
  for (const folder of listing.stepFolders) steps.push(readStep(listing, folder, steps));
  const [first, ...rest] = steps;
  if (!first) throw new Refusal(`${shownAs}: the chapter has no step folders, such as 01-first-step.`);
  return { name: listing.name, commands: listing.commands, steps: [first, ...rest] };
}

function readStep(listing: Listing, folder: string, earlier: readonly Step[]): Step {
  const shownAs = `solutions/${listing.name}/${folder}`;
  const number = earlier.length + 1;
  if (Number.parseInt(folder, 10) !== number) {
    throw new Refusal(`${shownAs}: steps are numbered from 01 with no gaps or repeats, so this should be ${number}.`);
  }
  const files = readFolder(join(listing.folder, folder), { shownAs });
  const yaml = files.get("step.yaml");
  if (!yaml) throw new Refusal(`${shownAs}/step.yaml is missing.`);
  const { data, refuse } = parseYaml(yaml, `${shownAs}/step.yaml`, stepSchema);

  const step: Step = {
    number,
    id: folder.replace(/^\d+-/, ""),
    folder,
    kind: data.kind,
    spec: `${folder}.spec.ts`,
    subject: data.subject ?? listing.subject,
    start: overlay(
      data.kind === "open" ? openingFiles(folder) : new Map(),
      new Map([...pick(files, (path) => path.startsWith("start/"))].map(([path, bytes]) => [path.slice(6), bytes])),
    ),
    solution: pick(withoutChecks(files), (path) => !/^(step\.yaml$|start\/|bugs\/|rewrites\/)/.test(path)),
    checks: pick(files, (path) => !path.includes("/") && isCheck(files, path)),
    testCode: [...new Set([...(earlier.at(-1)?.testCode ?? []), ...data.tests])],
    list: data.list.map(({ rule, tests }) => ({ text: rule, tests })),
    ownNames: data["own-names"],
    bugs: [],
    rewrites: [],
  };
  if (!step.solution.has(step.spec)) throw new Refusal(`${shownAs}/${step.spec}, the reference spec, is missing.`);
  if (step.kind !== "given" && !step.start.has(step.spec)) {
    throw new Refusal(`${shownAs}/start/${step.spec}, the spec that the learner starts from, is missing.`);
  }
  if (step.list.length > 0 && !hasRules(step))
    throw refuse(["list"], "only a write step or an open one has a test list.");
  const code = after([...earlier, step], number);
  const absent = data.tests.find((path) => !code.has(path));
  if (absent) throw refuse(["tests"], `${absent} is marked as test code, but the chapter has no such file yet.`);

  const variants = (group: "bugs" | "rewrites"): Variant[] =>
    data[group].map((variant, index) => {
      const fail = (cause: string): Refusal => refuse([group, index], `"${variant.says}" ${cause}`);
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
        if (isSpec(edit.file) || step.testCode.includes(edit.file))
          throw fail(`changes ${edit.file}, which is test code.`);
        const bytes = applyEdit({ ...edit, file: edit.file }, overlay(code, changes), files, fail);
        changes = overlay(changes, new Map([[edit.file, bytes]]));
      }
      return { says: variant.says, advice: variant.try, rule: variant.rule, changes };
    });
  return { ...step, bugs: variants("bugs"), rewrites: variants("rewrites") };
}

/** What every open step hands out, unless its author has something else. */
const openingFiles = (folder: string): Files =>
  filesOf({
    [placeFile(folder)]: "This file tells the runner that you have reached this step. Please leave it here.\n",
    [`${folder}.spec.ts`]: 'import { expect, test } from "vitest";\n\ntest.todo("the simplest case in the ticket");\n',
  });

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
