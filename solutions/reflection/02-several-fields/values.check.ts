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

/** Words that a walk might use in notes to itself. */
export const NOTE_WORDS = [
  ...["leave", "exit", "done", "end", "close", "pop", "finish", "finished"],
  ...["enter", "visit", "value", "LEAVE", "EXIT", "DONE", "END"],
];

/**
 * No name is special. `probe` is an empty object that notes the names which a
 * walk asks it for, and `lookalikes` makes plain data with those very fields.
 */
export function spyOnNames() {
  const names = new Set();
  const noting = (trap) => (target, name) => {
    if (typeof name === "string") names.add(name);
    return Reflect[trap](target, name);
  };
  const probe = new Proxy(
    {},
    {
      get: noting("get"),
      has: noting("has"),
      getOwnPropertyDescriptor: noting("getOwnPropertyDescriptor"),
    },
  );
  const lookalikes = (fields) =>
    [...names].flatMap((name) =>
      fields.map((field) => ({ [name]: field, label: "x" })),
    );
  return { probe, lookalikes };
}
