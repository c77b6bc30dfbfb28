// Finds each row's people in a class list. Where it cannot be sure, it fills in nobody and says why.
import { couldBeOnePerson, groupBy, nameKey, someOf, wordsOf } from "../intake/names.ts";
import type { Student } from "../intake/student.ts";
import type { ClassList, Person } from "./class-list.ts";

export interface Matching {
  /** Whose mark each person gets. */
  students: ReadonlyMap<Person, Student>;
  /** People who may have handed in something, and so are not said to be missing. */
  uncertain: ReadonlySet<Person>;
  warnings: readonly string[];
}

interface Found {
  people: readonly Person[];
  /** Why those people, if any, cannot be given the mark. */
  doubt?: string;
  caution?: string;
}

const sortedKey = (name: string): string => wordsOf(name).sort().join(" ");
const sharesAWord = (a: string, b: string): boolean => wordsOf(a).some((word) => wordsOf(b).includes(word));
/** Canvas runs a name's words together, and Moodle drops what a file's name cannot hold. */
const agree = (a: string, b: string): boolean =>
  nameKey(a).includes(nameKey(b)) || nameKey(b).includes(nameKey(a)) || couldBeOnePerson(a, b);

function lookUp(people: readonly Person[], keysOf: (person: Person) => readonly string[]): (key: string) => Person[] {
  const entries = people.flatMap((person) => [...new Set(keysOf(person))].map((key) => ({ key, person })));
  const index = new Map(
    groupBy(entries, ({ key }) => key).map((same) => [same[0].key, same.map(({ person }) => person)]),
  );
  return (key) => index.get(key) ?? [];
}

function finder({ system, people }: ClassList, students: readonly Student[]): (student: Student) => Found {
  const withId = lookUp(people, ({ id }) => [id]);
  const inGroup = lookUp(people, ({ aliases }) => aliases.map(nameKey));
  const withAlias = lookUp(people, ({ aliases }) =>
    aliases.flatMap((alias) => [alias.toLowerCase(), alias.toLowerCase().replace(/@.*/, "")]),
  );
  const withName = lookUp(people, ({ name }) => (name ? [sortedKey(name), nameKey(name)] : []));
  const own = students.filter(({ origin }) => origin?.system === system);
  // A group's number can equal a participant's by chance, so it is names that show a download to be by group.
  const isNamed = ({ id = "", name }: Student): boolean =>
    withId(id).some((person) => person.name && nameKey(person.name) === nameKey(name));
  const byGroup =
    system === "moodle" &&
    own.filter(({ name }) => inGroup(nameKey(name)).length > 0).length > own.filter(isNamed).length;

  const byId = ({ id = "", name, anonymous }: Student): Found => {
    const found = withId(id);
    const [{ name: listed, label } = { name: undefined, label: "" }] = found;
    if (found.length > 1) return { people: found, doubt: "has an id that is on more than one line" };
    if (!listed || anonymous || agree(name, listed) || nameKey(label).startsWith(nameKey(name)))
      return { people: found };
    if (system === "canvas")
      return {
        people: found,
        caution: `${name}'s mark went to ${listed}, who has that id. If it is a group's, the export does not say who else is in it, so copy the mark to them.`,
      };
    return sharesAWord(name, listed) ? { people: found } : { people: found, doubt: `has the id of ${listed}` };
  };

  const byName = (name: string, ids: readonly string[]): Found => {
    const tries = [
      ...[...ids, name].map((id) => withAlias(id.toLowerCase())),
      withName(sortedKey(name)),
      withName(nameKey(name)),
    ];
    const found = tries.find(({ length }) => length === 1) ?? tries.find(({ length }) => length > 1) ?? [];
    return { people: found, doubt: found.length > 1 ? "could be more than one of its people" : undefined };
  };

  return (student) => {
    const { origin, name } = student;
    if (origin?.system === system) return byGroup ? { people: inGroup(nameKey(name)) } : byId(student);
    if (student.anonymous) return { people: [] };
    if (origin?.system !== "gradescope") return byName(name, []);
    const each = origin.people.map((person) => ({ person, ...byName(person.name, person.ids) }));
    const lost = each.filter(({ people: found }) => found.length !== 1).map(({ person }) => person.name);
    const sure = each.flatMap(({ people: found }) => (found.length === 1 ? found : []));
    return {
      people: sure,
      caution:
        sure.length > 0 && lost.length > 0
          ? `${someOf(lost)}, of ${name}, could not be found in the list. Enter that mark by hand.`
          : undefined,
    };
  };
}

export function matchStudents(list: ClassList, students: readonly Student[], shownAs: string): Matching {
  const find = finder(list, students);
  const found = students.map((student) => ({ student, ...find(student) }));
  const claims = new Map<Person, number>();
  for (const person of found.flatMap(({ people }) => people)) claims.set(person, (claims.get(person) ?? 0) + 1);

  const matched = new Map<Person, Student>();
  const warnings: string[] = [];
  for (const { student, people, doubt, caution } of found) {
    const isShared = people.some((person) => claims.get(person) !== 1);
    const cause =
      people.length === 0
        ? "is not in it"
        : (doubt ?? (isShared ? "shares a line with another submission" : undefined));
    if (cause)
      warnings.push(
        `Not filled in to ${shownAs}: ${student.name} (${student.source}) ${cause}. Enter that mark by hand.`,
      );
    else for (const person of people) matched.set(person, student);
    if (caution && !cause) warnings.push(caution);
  }
  return {
    students: matched,
    uncertain: new Set([...claims.keys()].filter((person) => !matched.has(person))),
    warnings,
  };
}
