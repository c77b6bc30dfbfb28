// The few lines about a whole class that the terminal and the report share.
import { count } from "../../files/text.ts";
import { meanOf, type StudentGrade } from "../grading/grades.ts";
import { groupBy, someOf } from "../intake/names.ts";

export const foundLine = (layouts: readonly string[]): string => `Found ${someOf(layouts, layouts.length)}.`;

export function classFigures(students: readonly StudentGrade[]): string[] {
  const { mean, of = 0 } = meanOf(students) ?? {};
  return [
    count(students.length, "student"),
    ...(mean === undefined ? [] : [`mean ${mean} of ${students[0]?.max}`]),
    ...(of < students.length ? [`${students.length - of} with no score${of > 0 ? " and not in the mean" : ""}`] : []),
  ];
}

export function otherAssignments(students: readonly StudentGrade[], title: string): string[] {
  return groupBy(
    students.filter(({ madeFor }) => madeFor !== undefined),
    ({ madeFor = "" }) => madeFor,
  ).map(
    (group) =>
      `The work of ${someOf(group.map(({ name }) => name))} was made for another assignment, ${group[0].madeFor}, and graded against "${title}". To grade against another file, add --assignment <file>.`,
  );
}
