import type { SpecResult } from "../engine/results.ts";
import { fingerprint, pick } from "../files/files.ts";
import type { Evidence } from "./evidence/evidence.ts";
import { isTestCode } from "./explain/places.ts";
import type { Tally } from "./verdict.ts";

export function tallyOf(evidence: Evidence): Tally {
  const { step, files, audit, code } = evidence;
  const own = code?.runs.find(({ copy, spec }) => copy === "own" && spec === step.spec)?.result;
  const distinct = (tests: SpecResult["tests"]): number => new Set(tests.map(({ line, name }) => line ?? name)).size;
  const written = (audit?.onReference ?? own)?.tests.filter(({ state }) => state !== "todo") ?? [];
  return {
    tests: written.length,
    failing: distinct(own?.loadFailure ? written : (own?.tests.filter(({ state }) => state === "fail") ?? [])),
    specs: fingerprint(pick(files, (path) => isTestCode(evidence, path))),
    code: fingerprint(pick(files, (path) => !isTestCode(evidence, path))),
  };
}
