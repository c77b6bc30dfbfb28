// Imports that would work on the student's machine and not on the grader's. They are refused on both.
import { isBuiltin } from "node:module";
import { isScript, textOf } from "../../files/files.ts";
import { packagesIn } from "../../files/reach.ts";
import type { Work } from "../evidence/evidence.ts";
import type { Problem } from "../verdict.ts";
import { at } from "./places.ts";

export function ungradableImports(work: Work): Problem[] {
  const { packages, commands } = work.chapter;
  if (!packages) return [];
  const isAllowed = (name: string, source: string): boolean => {
    if (!isBuiltin(name)) return packages.includes(name);
    // The rest of these two modules, such as `isMainThread`, starts nothing.
    if (name.endsWith("worker_threads")) return !/\bnew\s+[\w$.]*Worker\b/.test(source);
    return (
      commands.length > 0 || !(name.endsWith("child_process") || (name.endsWith("cluster") && /\bfork\b/.test(source)))
    );
  };
  return [...work.files.keys()].filter(isScript).flatMap((file) =>
    packagesIn(textOf(work.files, file) ?? "")
      .filter(({ name }) => !isAllowed(name, textOf(work.files, file) ?? ""))
      .map(({ name, line }) => ({
        kind: "test-failed",
        ...at(work, { file, line }),
        message: isBuiltin(name)
          ? `This chapter is graded, and the grader lets it start no other process or thread, so it cannot use ${name}.`
          : `This chapter is graded, and the grader does not have the package ${name}.`,
        advice: isBuiltin(name)
          ? "Call the code directly instead."
          : 'If it is a file of yours, its path starts with "./". Otherwise do without it, or ask your instructor to list it under `packages` in the assignment.',
      })),
  );
}
