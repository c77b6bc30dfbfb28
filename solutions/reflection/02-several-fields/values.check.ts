import { fc, named, show, some } from "kata/checks";

/** Names that careless code skips, sorts, or takes for a sign of something. */
export const key = fc.oneof(
  some.key,
  some.of(
    "z",
    "_a",
    "$a",
    "#a",
    "",
    "10",
    "2",
    "toJSON",
    "kind",
    "value",
    "next",
  ),
);

export const objectOf = (field, most = 3) =>
  some.list(fc.tuple(key, field), most).map(Object.fromEntries);

export const withPrototype = (text, prototype) => (object) =>
  named(
    `Object.setPrototypeOf(${show(object)}, ${text})`,
    Object.setPrototypeOf({ ...object }, prototype),
  );

export const frozen = (object) =>
  named(`Object.freeze(${show(object)})`, Object.freeze(object));
