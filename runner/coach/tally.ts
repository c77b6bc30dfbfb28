import type { SpecResult } from "../engine/results.ts";
import { fingerprint, pick } from "../files/files.ts";
import type { Evidence } from "./evidence/evidence.ts";
import { isTestCode } from "./explain/places.ts";
import type { Tally } from "./verdict.ts";

export function tallyOf(evidence: Evidence): Tally {
  const { step, files, audit, code } = evidence;
  const runs =
    code?.runs.filter(({ copy, spec }) => copy === "own" && (step.kind === "open" || spec === step.spec)) ?? [];
  const distinct = (tests: SpecResult["tests"]): number => new Set(tests.map(({ line, name }) => line ?? name)).size;
  const written = (audit?.onReference ? [audit.onReference] : runs.map(({ result }) => result))
    .flatMap(({ tests }) => tests)
    .filter(({ state }) => state !== "todo");
  const failing = runs.map(({ result }) =>
    distinct(result.loadFailure && audit ? written : result.tests.filter(({ state }) => state === "fail")),
  );
  return {
    tests: written.length,
    failing: failing.reduce((sum, count) => sum + count, 0),
    specs: fingerprint(pick(files, (path) => isTestCode(evidence, path))),
    code: fingerprint(pick(files, (path) => !isTestCode(evidence, path))),
  };
}
