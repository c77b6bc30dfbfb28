// Gradescope's two formats: the autograder zip that an instructor uploads, and the results.json that it produces.

import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { type Zippable, zipSync } from "fflate";
import { readChapter } from "../../book/steps.ts";
import { readFolder, readIfThere } from "../../files/folder.ts";
import { ownDependencies } from "../../files/own-package.ts";
import { safe } from "../../files/safe.ts";
import { packageRoot } from "../../home.js";
import { ASSIGNMENT_FILE, type Assignment, assignmentText } from "../assignment/assignment.ts";
import { gradedChapter } from "../assignment/graded-chapter.ts";
import type { Grade } from "../grading/grades.ts";
import { problemsAt, problemWithPlace, stepFacts } from "./feedback.ts";

const SETUP = `#!/usr/bin/env bash
# Gradescope runs this once, to build its image.
set -euo pipefail
cd "$(dirname "$0")"
[ -d workbook ] || cd /autograder/source
tools="$PWD/tools"
export PATH="$tools/node_modules/.bin:$PATH"

need() {
  command -v "$1" >/dev/null || { apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y "$1"; }
}
for command in npm COMMANDS; do need "$command"; done

# The image's own Node is usually too old.
if ! node -e 'const [a, b] = process.versions.node.split(".").map(Number); process.exit(a > 22 || (a === 22 && b >= 12) || (a === 20 && b >= 19) ? 0 : 1)'; then
  case "$(uname -m)" in aarch64 | arm64) arch=arm64 ;; *) arch=x64 ;; esac
  npm install --prefix "$tools" --ignore-scripts --no-audit --no-fund "node-linux-$arch@22" npm@10
  hash -r
fi

cd workbook
if [ -f package-lock.json ]; then install=ci; else install=install; fi
npm "$install" --omit=dev --ignore-scripts --no-audit --no-fund
PACKAGES
node runner/kata.js list
`;

const RUN = `#!/usr/bin/env bash
# Gradescope copies this to /autograder, and runs it for each submission.
set -euo pipefail
home="$(cd "$(dirname "$0")" && pwd)"
[ -d "$home/source" ] || home="$(dirname "$home")"
export PATH="$home/source/tools/node_modules/.bin:$PATH"
cd "$home/source/workbook"
node runner/kata.js grade "$home/submission" "$home/results" --gradescope
`;

/** The packages that the assignment or its chapters need, beyond the runner's own. */
function installing({ chapters, packages }: Assignment): string {
  const needed = chapters.flatMap(({ listing }) => gradedChapter(readChapter(listing), packages).packages ?? []);
  const own = ownDependencies();
  const extra = [...new Set(needed)].filter(
    (name) => /^[@\w][\w./-]*$/.test(name) && !isBuiltin(name) && name !== "kata" && !(name in own),
  );
  return extra.length > 0
    ? `npm install --save-prod --omit=dev --ignore-scripts --no-audit --no-fund ${extra.join(" ")}\n`
    : "";
}

/** It carries the runner and the assigned chapters, so it needs nothing from this machine. */
export function autograderZip(assignment: Assignment): Uint8Array {
  const UNIX = 3;
  const script = (text: string): Zippable[string] => [Buffer.from(text), { os: UNIX, attrs: 0o100755 * 0x10000 }];
  const commands = assignment.chapters
    .flatMap(({ listing }) => listing.commands)
    .filter((command) => /^[\w.+-]+$/.test(command));
  const entries: Zippable = {
    "setup.sh": script(
      SETUP.replace(" COMMANDS", [...new Set(commands)].map((command) => ` ${command}`).join("")).replace(
        "PACKAGES\n",
        () => installing(assignment),
      ),
    ),
    run_autograder: script(RUN),
    [`workbook/${ASSIGNMENT_FILE}`]: Buffer.from(assignmentText(assignment)),
  };
  for (const name of ["package.json", "package-lock.json", "tsconfig.json"].filter((file) =>
    existsSync(join(packageRoot, file)),
  )) {
    entries[`workbook/${name}`] = readFileSync(join(packageRoot, name));
  }
  for (const [path, bytes] of readFolder(join(packageRoot, "runner"))) {
    if (!/\.test\.ts$|^testing\//.test(path)) entries[`workbook/runner/${path}`] = bytes;
  }
  for (const { listing } of assignment.chapters) {
    for (const [path, bytes] of readFolder(listing.folder))
      entries[`workbook/solutions/${listing.name}/${path}`] = bytes;
    entries[`workbook/chapters/${listing.name}/README.md`] = readIfThere(listing.lessonFile) ?? Buffer.alloc(0);
  }
  return zipSync(entries);
}

export function gradescopeResults(grade: Grade, seconds: number): object {
  const told = (chapter?: string, step?: number): string[] => problemsAt(grade, chapter, step).map(problemWithPlace);
  const general = [...told(), ...grade.chapters.flatMap(({ name }) => told(name).map((text) => `${name}: ${text}`))];
  return {
    score: grade.score,
    execution_time: Math.ceil(seconds),
    output: safe([`${grade.score} of ${grade.max} points.`, ...general].join("\n\n")),
    extra_data: { flags: grade.flags },
    tests: grade.chapters.flatMap(({ name, steps }, index) =>
      steps.map((step) => ({
        name: `${name} ${step.number}: ${step.title}`,
        number: `${index + 1}.${step.number}`,
        score: step.score,
        max_score: step.max,
        output: safe([stepFacts(step), ...told(name, step.number)].join("\n\n")),
        visibility: "visible",
      })),
    ),
  };
}
