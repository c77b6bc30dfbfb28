// Values as a learner would type them into a test.

const LONGEST_LIST = 20;
const DEEPEST = 8;
const names = new WeakMap<object, string>();

/** Has `value`, such as a function, shown as `text`. */
export function named<T extends object>(text: string, value: T): T {
  names.set(value, text);
  return value;
}

export const isNamed = (value: object): boolean => names.has(value);

/** Text that is shown as it stands, with no quotes. */
export const code = (text: string): object => named(text, {});

export function show(value: unknown, within: readonly unknown[] = []): string {
  if (typeof value === "string") return showText(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "symbol") return `Symbol(${showText(value.description ?? "")})`;
  if (value === null || (typeof value !== "object" && typeof value !== "function"))
    return Object.is(value, -0) ? "-0" : String(value);
  const name = names.get(value);
  if (name !== undefined) return name;
  if (typeof value === "function") return value.name || "() => …";
  if (within.includes(value)) return "[circular]";
  return within.length >= DEEPEST ? "…" : showObject(value, (part) => show(part, [...within, value]));
}

/** Characters that cannot be seen are spelled out. */
const showText = (text: string): string =>
  JSON.stringify(text).replace(/[\u007f-\u00a0\u2000-\u200f\u2028\u2029\ufeff]/g, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });

function showObject(value: object, part: (value: unknown) => string): string {
  const list = (items: readonly unknown[]): string => {
    const more = items.length > LONGEST_LIST ? [`… ${items.length - LONGEST_LIST} more`] : [];
    return `[${[...items.slice(0, LONGEST_LIST).map(part), ...more].join(", ")}]`;
  };
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (Array.isArray(value)) return list(value);
  if (value instanceof Map || value instanceof Set) return `new ${kind}(${value.size > 0 ? list([...value]) : ""})`;
  if (value instanceof Date) return `new Date(${part(value.toJSON())})`;
  if (value instanceof URL) return `new URL(${part(value.href)})`;
  if (value instanceof Uint8Array) return `new Uint8Array(${list([...value])})`;
  if (value instanceof RegExp) return String(value);
  if (value instanceof Error) {
    const cause = "cause" in value ? `, { cause: ${part(value.cause)} }` : "";
    return `new ${value.constructor.name}(${part(value.message)}${cause})`;
  }
  if (kind !== "Object") return `[${kind}]`;
  // Reading a getter could change what is being tested.
  const fields = Object.keys(value).map((key) => {
    const field = Object.getOwnPropertyDescriptor(value, key);
    const label = key === "__proto__" ? `["${key}"]` : /^[a-z_$][\w$]*$/i.test(key) ? key : showText(key);
    return field?.get ? `get ${label}() {…}` : `${label}: ${part(field?.value)}`;
  });
  const maker: unknown = Object.getPrototypeOf(value)?.constructor;
  const prefix = typeof maker === "function" && maker !== Object ? `${maker.name} ` : "";
  return prefix + (fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}");
}
