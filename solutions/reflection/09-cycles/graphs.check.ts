import { fc, named, same, say, some } from "kata/checks";

const NAMES = ["a", "b", "c"];

// Each kind of container starts with its own name in it. `add` puts a child in,
// and `says` is how that is typed.
export const object = (name) => {
  say(`const ${name}: Record<string, unknown> = { name: "${name}" };`);
  const value = { name };
  return {
    value,
    add: (child, at) => Object.assign(value, { [`field${at}`]: child }),
    says: (text, at) => `${name}.field${at} = ${text};`,
  };
};

export const array = (name) => {
  say(`const ${name}: unknown[] = ["${name}"];`);
  const value = [name];
  return {
    value,
    add: (child) => value.push(child),
    says: (text) => `${name}.push(${text});`,
  };
};

export const map = (name) => {
  say(`const ${name} = new Map<number, unknown>([[0, "${name}"]]);`);
  const value = new Map([[0, name]]);
  return {
    value,
    add: (child, at) => value.set(at, child),
    says: (text, at) => `${name}.set(${at}, ${text});`,
  };
};

export const set = (name) => {
  say(`const ${name} = new Set<unknown>(["${name}"]);`);
  const value = new Set([name]);
  return {
    value,
    add: (child) => value.add(child),
    says: (text) => `${name}.add(${text});`,
  };
};

export const call = (name) => {
  const items = array(`${name}Items`);
  say(`const ${name} = () => [...${name}Items];`);
  return { ...items, value: () => [...items.value] };
};

export const KINDS = [object, array, map, set, call];

/** A way for one container to hold another: here, directly. */
export const directly = { wrap: (value) => value, says: (name) => name };

/** Up to three containers, and links that each put one of them in another. */
export const graphOf = (kinds, ways = [directly]) =>
  fc.record({
    kinds: some.list(some.of(...kinds), 3, 1),
    links: some.list(fc.tuple(fc.nat(2), fc.nat(2), some.of(...ways)), 5, 1),
  });

/** Makes the containers, and returns the first, which is called `a`. */
export function build({ kinds, links }) {
  const containers = kinds.map((kind, at) => kind(NAMES[at]));
  for (const [at, [from, to, way]] of links.entries()) {
    const parent = containers[from % kinds.length];
    const child = to % kinds.length;
    say(parent.says(way.says(NAMES[child]), at + 1));
    parent.add(way.wrap(containers[child].value), at + 1);
  }
  return containers[0].value;
}

/** A function that gives itself back in some place, and counts its calls. */
export function echoing(place) {
  const calls = { count: 0 };
  const echo = named("echo", () => (++calls.count > 3 ? [] : place(echo)));
  say`let calls = 0;`;
  say`const echo = (): unknown =>`;
  say`  ++calls > 3 ? [] : ${place(echo)};`;
  const mustBeCalledOnce = () => same(calls.count, 1, "This is `calls`.");
  return { echo, mustBeCalledOnce };
}
