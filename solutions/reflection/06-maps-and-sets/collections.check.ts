import { fc, some } from "kata/checks";

const mapKey = some.of(
  2,
  1,
  "b",
  "a",
  "1",
  undefined,
  "__proto__",
  { id: "key" },
  ["key"],
);

export const mapOf = (value, most = 3) =>
  some.list(fc.tuple(mapKey, value), most).map((entries) => new Map(entries));

export const setOf = (member, most = 3) =>
  some.list(member, most).map((members) => new Set(members));
