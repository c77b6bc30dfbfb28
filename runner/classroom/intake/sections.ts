// Decides whether a folder with several pieces of work in it is a section of the class, or one student's copies.
import { couldBeOnePerson, downloadKey, groupBy } from "./names.ts";
import type { Shape } from "./shape.ts";
import { ARCHIVE_ENDING } from "./tree.ts";

/** Few students keep more copies than this, and few sections have so few students. */
const FEW = 3;

export interface Reading {
  as: "section" | "student";
  sure: boolean;
}

const signatures = (shape: Shape): string[] =>
  shape.holds === "several"
    ? shape.members.flatMap(signatures)
    : shape.holds === "work" && shape.signedAs
      ? [shape.signedAs]
      : [];

/** What the work itself says, which outranks anything that its neighbours suggest. */
function byContent(name: string, members: readonly Shape[]): Reading["as"] | undefined {
  const signed = members.flatMap(signatures);
  const [longest = ""] = signed.toSorted((a, b) => b.length - a.length);
  if (signed.some((other) => !couldBeOnePerson(other, longest))) return "section";
  if (signed.some((other) => couldBeOnePerson(other, name.replace(ARCHIVE_ENDING, "")))) return "student";
  const chapters = members.map((member) => (member.holds === "work" ? member.chapters : []));
  const noneTwice = new Set(chapters.flat()).size === chapters.flat().length;
  return noneTwice && chapters.every(({ length }) => length > 0) ? "student" : undefined;
}

/** `level` is everything in the folder that is being read. Returns the reading for each that holds several. */
export function readingsOf(level: readonly Shape[]): Map<Shape, Reading> {
  const crowded = level.flatMap((shape) => (shape.holds === "several" ? [{ shape, members: shape.members }] : []));
  const known = new Map(crowded.map(({ shape, members }) => [shape, byContent(shape.name, members)]));
  const votes = (as: Reading["as"]): number => [...known.values()].filter((reading) => reading === as).length;
  const students = level.filter(({ holds }) => holds === "work").length + votes("student");
  const others =
    crowded.length - votes("student") + level.filter((shape) => shape.holds === "download" && !shape.slight).length;
  // Students are told to use the same names for their folders. Sections do not have the same students.
  const innerKeys = crowded.flatMap(({ members }) => [...new Set(members.map(({ name }) => downloadKey(name)))]);
  const uses = new Map(groupBy(innerKeys, (key) => key).map((same) => [same[0], same.length]));

  return new Map(
    crowded.map(({ shape, members }): [Shape, Reading] => {
      const told = known.get(shape);
      if (told) return [shape, { as: told, sure: true }];
      const keys = members.map(({ name }) => downloadKey(name));
      const shared = keys.map((key) => uses.get(key) ?? 0);
      const alike =
        new Set(keys).size === 1 ||
        shared.filter((times) => times > 1).length * 2 > keys.length ||
        (keys.length <= FEW && shared.some((times) => times > 2));
      const amongStudents = students >= others && members.length <= Math.max(FEW, students);
      if (alike || amongStudents) return [shape, { as: "student", sure: false }];
      return [shape, { as: "section", sure: members.length > FEW && students < others }];
    }),
  );
}
