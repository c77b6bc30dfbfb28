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
  const isAllowed = (name: string): boolean =>
    isBuiltin(name)
      ? !/worker_threads|cluster/.test(name) && (commands.length > 0 || !name.includes("child_process"))
      : packages.includes(name);
  return [...work.files.keys()].filter(isScript).flatMap((file) =>
    packagesIn(textOf(work.files, file) ?? "")
      .filter(({ name }) => !isAllowed(name))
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
