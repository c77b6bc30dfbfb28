// `kata pack`: one file that holds a chapter for students. Open steps lose their reference code and secret specs.
import { zipSync } from "fflate";
import { stringify } from "yaml";
import type { Listing } from "../book/book.ts";
import { after, type Chapter, changesCode, type Step } from "../book/chapter.ts";
import type { Coach } from "../coach/coach.ts";
import { type Files, filesOf, isScript, isSpec, overlay, pick } from "../files/files.ts";
import { readFolder, readIfThere } from "../files/folder.ts";
import { Refusal } from "../files/refusal.ts";

export const PACK_FORMAT = 1;
export const PACK_MANIFEST = "pack.json";

export async function packChapter(coach: Coach, listing: Listing, chapter: Chapter): Promise<Uint8Array> {
  const needy = chapter.steps.find(
    ({ kind, number }) => kind !== "open" && chapter.steps.slice(0, number).some((step) => step.kind === "open"),
  );
  if (needy)
    throw new Refusal(
      `Step ${needy.number} is a ${needy.kind} step, and needs the reference code of the open step before it. Make it open too, or put it first.`,
    );
  const all = readFolder(listing.folder);
  const parts = [pick(all, (path) => path === "chapter.yaml")];
  for (const step of chapter.steps) {
    const prefix = `${step.folder}/`;
    const own = pick(all, (path) => path.startsWith(prefix));
    if (step.kind !== "open") parts.push(own);
    else {
      const settings = filesOf({ [`${prefix}step.yaml`]: await settingsFor(coach, chapter, step) });
      parts.push(
        pick(own, (path) => isForStudents(step, path.slice(prefix.length))),
        settings,
      );
    }
  }
  const solutions: Files = overlay(...parts);
  return zipSync({
    [PACK_MANIFEST]: Buffer.from(JSON.stringify({ format: PACK_FORMAT, name: listing.name })),
    "README.md": readIfThere(listing.lessonFile) ?? Buffer.alloc(0),
    ...Object.fromEntries([...solutions].map(([path, bytes]) => [`solution/${path}`, bytes])),
  });
}

/** The hand-outs, and what the acceptance spec and the checks need in order to run. */
function isForStudents({ spec, checks, testCode, solution }: Step, path: string): boolean {
  if (path.startsWith("start/") || path === spec || checks.has(path) || testCode.includes(path)) return true;
  const isOthersSnapshot = path.endsWith(".snap") && !path.endsWith(`/${spec}.snap`);
  return solution.has(path) && !isScript(path) && !isSpec(path) && !isOthersSnapshot;
}

/** With no reference to run the spec on, the student's runner has to be told the names of its tests. */
async function settingsFor(coach: Coach, chapter: Chapter, step: Step): Promise<string> {
  const list = await coach.rulesOf(chapter, step);
  return stringify({
    kind: "open",
    withheld: { code: changesCode(step), secrets: step.secrets.size > 0 },
    tests: step.testCode.filter((path) => after(chapter.steps, step.number).has(path)),
    list: list.map(({ text, tests }) => ({ rule: text, tests })),
  });
}
