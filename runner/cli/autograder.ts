import { readAssignment } from "../classroom/assignment/assignment.ts";
import { total } from "../classroom/grading/scoring.ts";
import { autograderZip } from "../classroom/reports/gradescope.ts";
import { Refusal } from "../files/refusal.ts";
import { writeKeepingOld } from "../workspace/documents.ts";
import type { Action } from "./action.ts";
import { openWorkbook, print, typedPath } from "./context.ts";

export const run: Action = async ([file = "autograder.zip"]) => {
  const { root, book } = openWorkbook();
  const assignment = readAssignment(root, book);
  if (!assignment) throw new Refusal("There is no assignment.yaml to grade against. `npm run kata assign` writes one.");
  writeKeepingOld(root, typedPath(file), autograderZip(assignment));
  const points = total(assignment.chapters.map((chapter) => chapter.points));
  print(`Wrote ${file}. Upload it to a Gradescope programming assignment worth ${points} points.`);
  return 0;
};
