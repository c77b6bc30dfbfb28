// Reads a chapter's step folders.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { type Files, filesOf, isSpec, overlay, pick } from "../files/files.ts";
import { readFolder } from "../files/folder.ts";
import { Refusal, Refusals } from "../files/refusal.ts";
import { parseYaml } from "../files/yaml.ts";
import { type Listing, STEP_FOLDER } from "./book.ts";
import { after, type Chapter, hasRules, placeFile, STEP_KINDS, type Step, type Variant } from "./chapter.ts";
import { isCheck, withoutChecks } from "./checks.ts";
import { dojoChapter } from "./dojo.ts";
import { readVariant, variantSchema, words } from "./variants.ts";

const stepSchema = z.strictObject({
  kind: z.enum(STEP_KINDS),
  subject: z.optional(words),
  tests: z._default(z.array(words), []),
  list: z._default(z.array(z.strictObject({ rule: words, tests: z.array(words).check(z.minLength(1)) })), []),
  "own-names": z._default(z.enum(["allowed", "refused"]), "allowed"),
  secret: z._default(z.array(words), []),
  withheld: z.optional(z.strictObject({ code: z.boolean(), secrets: z.boolean() })),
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
  const faults: Refusal[] = [];
  for (const folder of listing.stepFolders) {
    const [step] = noting(faults, () => readStep(listing, folder, steps, faults));
    // Each step is built on those before it.
    if (!step) break;
    steps.push(step);
  }
  if (faults.length > 0) throw new Refusals(faults);
  const [first, ...rest] = steps;
  if (!first) throw new Refusal(`${shownAs}: the chapter has no step folders, such as 01-first-step.`);
  return { name: listing.name, commands: listing.commands, steps: [first, ...rest] };
}

function readStep(listing: Listing, folder: string, earlier: readonly Step[], found: Refusal[]): Step {
  const shownAs = `solutions/${listing.name}/${folder}`;
  const number = earlier.length + 1;
  if (Number.parseInt(folder, 10) !== number) {
    throw new Refusal(`${shownAs}: steps are numbered from 01 with no gaps or repeats, so this should be ${number}.`);
  }
  const files = readFolder(join(listing.folder, folder), { shownAs });
  // A chapter of open steps needs no settings. Among steps of other kinds, a missing file is more likely a slip.
  const mayBeOpen =
    earlier.length > 0
      ? earlier.at(-1)?.kind === "open"
      : listing.stepFolders.every((other) => !existsSync(join(listing.folder, other, "step.yaml")));
  const yaml = files.get("step.yaml") ?? (mayBeOpen ? Buffer.from("kind: open") : undefined);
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
    solution: pick(
      withoutChecks(files),
      (path) => !/^(step\.yaml$|start\/|bugs\/|rewrites\/)/.test(path) && !data.secret.includes(path),
    ),
    secrets: pick(files, (path) => data.secret.includes(path)),
    withheld: data.withheld,
    checks: pick(files, (path) => !path.includes("/") && isCheck(files, path)),
    testCode: [...new Set([...(earlier.at(-1)?.testCode ?? []), ...data.tests])],
    list: data.list.map(({ rule, tests }) => ({ text: rule, tests })),
    ownNames: data["own-names"],
    bugs: [],
    rewrites: [],
  };
  const code = after([...earlier, step], number);
  const faults = [
    ...(step.solution.has(step.spec) || data.secret.includes(step.spec)
      ? []
      : [new Refusal(`${shownAs}/${step.spec}, the reference spec, is missing.`)]),
    ...(step.kind === "given" || step.start.has(step.spec)
      ? []
      : [new Refusal(`${shownAs}/start/${step.spec}, the spec that the learner starts from, is missing.`)]),
    ...(step.list.length > 0 && !hasRules(step)
      ? [refuse(["list"], "only a write step or an open one has a test list.")]
      : []),
    ...data.tests
      .filter((path) => !code.has(path))
      .map((path) => refuse(["tests"], `${path} is marked as test code, but the chapter has no such file yet.`)),
    ...data.secret
      .filter((path) => step.kind !== "open" || !files.has(path) || !isSpec(path) || path === step.spec)
      .map((path) =>
        refuse(
          ["secret"],
          `${path} cannot be secret. It has to be a further spec in an open step's folder, beside ${step.spec}, which students need.`,
        ),
      ),
  ];
  const variants = (group: "bugs" | "rewrites"): Variant[] =>
    data[group].flatMap((variant, index) => {
      const fail = (cause: string): Refusal => refuse([group, index], `"${variant.says}" ${cause}`);
      return noting(faults, () => readVariant(variant, group, { step, code, files }, fail));
    });
  const whole = { ...step, bugs: variants("bugs"), rewrites: variants("rewrites") };
  found.push(...faults);
  return whole;
}

/** Nothing, if `read` is refused. The refusal goes on the list, so that the rest can be read too. */
function noting<T>(faults: Refusal[], read: () => T): T[] {
  try {
    return [read()];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    faults.push(error);
    return [];
  }
}

/** What every open step hands out, unless its author has something else. */
const openingFiles = (folder: string): Files =>
  filesOf({
    [placeFile(folder)]: "This file tells the runner that you have reached this step. Please leave it here.\n",
    [`${folder}.spec.ts`]: 'import { expect, test } from "vitest";\n\ntest.todo("the simplest case in the ticket");\n',
  });
