// The steps and planted bugs that a class missed most.
import type { StudentGrade } from "../grading/grades.ts";

export interface Miss {
  what: string;
  where: string;
  students: number;
}

const MOST = 10;

function ranked(misses: readonly Omit<Miss, "students">[]): Miss[] {
  const tally = new Map<string, Miss>();
  for (const miss of misses) {
    const key = `${miss.where}\0${miss.what}`;
    tally.set(key, { ...miss, students: (tally.get(key)?.students ?? 0) + 1 });
  }
  return [...tally.values()].sort((a, b) => b.students - a.students).slice(0, MOST);
}

/** A chapter that could not be read says nothing about how hard its steps are, so it is left out. */
export function classMisses(students: readonly StudentGrade[]): { steps: Miss[]; bugs: Miss[] } {
  const steps = students.flatMap(({ chapters }) =>
    chapters
      .filter(({ graded }) => graded)
      .flatMap(({ name, steps: all }) => all.map((step) => ({ step, where: `${name} ${step.number}` }))),
  );
  return {
    steps: ranked(
      steps.filter(({ step }) => step.score < step.max).map(({ step, where }) => ({ what: step.title, where })),
    ),
    bugs: ranked(steps.flatMap(({ step, where }) => step.missedBugs.map((what) => ({ what, where })))),
  };
}
