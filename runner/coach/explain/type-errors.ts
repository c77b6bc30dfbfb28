// The type errors that a beginner meets most, each with its cause and cure in plain words.
import type { TypeFault } from "../../engine/results.ts";

/** The first entry whose numbers and pattern both fit is used. What the pattern captures stands in for $1 and $2. */
type Entry = [codes: number[], pattern: RegExp, advice: string];

const ANY = /^/;
export const MISMATCH = [2322, 2345, 2769];

/** For a default export the compiler may suggest the very name that it could not find. */
const SAME_NAME = /member named '(.+?)'\. Did you mean '\1'/;
const DEFAULT_EXPORT =
  "That file has a default export, and the import asks for `$1` by name. Write `export`, without `default`, in front of `$1`.";

/** A forgotten `export`, or a default one, makes tests fail in ways that never mention it. */
export const isBadExport = ({ code, message }: TypeFault): boolean =>
  [1192, 2459, 2613, 2614].includes(code) || SAME_NAME.test(message);

const ENTRIES: Entry[] = [
  // Names and imports
  [[2724], SAME_NAME, DEFAULT_EXPORT],
  [[2304, 2503, 2708], /'jest'/, 'Vitest calls it `vi`, and the type of a spy `Mock`. Import them from "vitest".'],
  [
    [2304, 2552, 2582, 2593],
    /name '(test|it|expect|describe|vi|(?:before|after)(?:Each|All))'/,
    'Nothing is global here, and there is nothing to install. Add `$1` to the import from "vitest".',
  ],
  [
    [2551, 2552, 2561, 2724],
    /Did you mean (?:to write )?'(.+?)'/,
    "That name is nearly `$1`. Make the two spellings agree, going by the lesson's.",
  ],
  [[2304], /'(.+?)'/, "Nothing called `$1` is in reach here. Import it, declare it, or check its spelling."],
  [[2614], /member '(.+?)'/, DEFAULT_EXPORT],
  [[1192, 2613], ANY, "That file exports things by name. Put the name in braces, as in `import { name } from …`."],
  [[2459], ANY, "Put `export` in front of it, or import it from the file that the lesson names."],
  [
    [2305],
    /member '(.+?)'/,
    "That file exports nothing called `$1`. Import it from the file that has it. If none does yet, add it, with `export` in front.",
  ],
  [
    [2307, 2882],
    ANY,
    'There is no such file or package. The path to a file of yours starts with "./" and ends in ".ts".',
  ],
  [[7016], ANY, "That is JavaScript, with no types. Give a file of your own the ending .ts."],
  [
    [1361, 2693],
    /'(.+?)'/,
    "`$1` is only a type here, and types are gone when the code runs. If it is a class, import it without `type`.",
  ],
  [
    [2300, 2323, 2393, 2440, 2451],
    ANY,
    "Two things here have the same name. Remove the old one, or rename one of them.",
  ],

  // Signatures
  [[2371, 2390, 2391], ANY, "A lesson shows a signature with no body. In your code, put `{ … }` in place of its `;`."],
  [
    [2554, 2555],
    /Expected (.+) arguments?, but got (\d+)/,
    "The call gives $2, and the function declares $1. Compare both with the lesson's signature: `?` or a default makes a parameter optional, and `...` takes any number.",
  ],
  [
    [7006, 7019, 7031],
    /'(.+?)'/,
    "The compiler cannot tell what `$1` is. Give the parameter a type, as in `(name: string)`.",
  ],
  [
    [7005, 7034],
    /'(.+?)'/,
    "`$1` starts out empty, so the compiler cannot tell what it will hold. Say so, as in `const names: string[] = []`.",
  ],
  [[2355, 2366, 2847], ANY, "The function promises a value, but there is a way through it that reaches no `return`."],
  [[2314, 2558], ANY, "That takes another number of types between `<` and `>`. Compare it with its declaration."],

  // Promises and generators
  [
    [1308, 1103],
    ANY,
    "`await` works only in an `async` function. Put `async` in front of the nearest function round it.",
  ],
  [[1064], ANY, "An `async` function always gives a promise, so wrap its return type in `Promise<…>`."],
  [[2339], /on type 'Promise</, "That is a promise of the value. Put `await` in front of the call, inside brackets."],
  [
    [...MISMATCH, 2739, 2740, 2741],
    /^(?:Type|Argument of type|Property '\w+' is missing in type) 'Promise<(?!.*to (?:parameter of )?type 'Promise)/,
    "That is a promise of the value. Put `await` in front of the call.",
  ],
  [[1163], ANY, "`yield` works only in a generator, written `function*`, and not in a callback inside one."],
  [
    [2488, 2504],
    ANY,
    "That value cannot be looped over or spread. If it is asynchronous, use `for await`. If it is an object, `Object.values`.",
  ],

  // Values that may be missing or unknown
  [
    [18046, 2571],
    ANY,
    "An `unknown` could be anything, and so could a caught error. Check it first, with `typeof` or `instanceof`.",
  ],
  [
    [2531, 2532, 2533, 2722, 18047, 18048, 18049],
    ANY,
    "That value may be missing. Deal with that case first, with an `if`, `?.` or `??`.",
  ],
  [
    MISMATCH,
    /Type '(undefined|null)' is not assignable|^Argument of type '(?:undefined|null)'/,
    "The value may be missing, and what it is given to does not allow that. Deal with that case first, or allow it in the type.",
  ],
  [
    MISMATCH,
    /[Tt]ype 'unknown' is not assignable/,
    "An `unknown` could be anything. Check it first, with `typeof` or `instanceof`.",
  ],
  [[2454], /'(.+?)'/, "There is a way to get here before `$1` has a value. Give it one where it is declared."],
  [[2564], /'(.+?)'/, "`$1` never gets a first value. Give it one where it is declared, or in the constructor."],

  // Types that do not match
  [
    MISMATCH,
    /[Tt]ype '(number|string|boolean)' is not assignable to type '(?:-?\d+|"[^"|]*"|true|false)'/,
    "The compiler has taken one value for the only one allowed. If this is a call to a generic function, name the type, as in `pick<$1>(…)`.",
  ],
  [
    MISMATCH,
    /[Tt]ype 'string' is not assignable to (?:parameter of )?type '(?!number|boolean|void|never|\(|\{|\w+\[\]|Promise)(.+?)'/,
    "A plain `string` is not enough for `$1`. If that is a choice of exact strings, give the variable that holds this one the same type, or put `as const` after the table that it comes from.",
  ],
  [
    MISMATCH,
    /[Tt]ype 'number' is not assignable to (?:parameter of )?type '([A-Z]\w+)'/,
    "A plain number is not a `$1`, and arithmetic always gives a plain number. Make one with the function that is there for it. Only that function itself says `as $1`.",
  ],
  [
    MISMATCH,
    /to (?:parameter of )?type 'never'/,
    "The compiler thinks that nothing can go here. If it is a list that starts empty, say what it will hold, as in `[] as string[]`.",
  ],
  [
    [4104, ...MISMATCH],
    /is 'readonly' and cannot be assigned/,
    "A read-only list cannot go where it might be changed. Put `readonly` on the receiving type, or hand over a copy, `[...list]`.",
  ],
  [[2739, 2740, 2741], ANY, "The value lacks something that its type requires. Add what is listed."],
  [[2353], /and '(.+?)' does not exist/, "The type has no place for `$1`. Check its spelling, or add it to the type."],
  [
    [2420, 2416],
    ANY,
    "The class promises an interface, and does not yet match it. Add each member with the interface's types, even if it only throws for now.",
  ],
  [
    [2345],
    /^Argument of type '(.+?)' is not assignable to parameter of type '(.+?)'\./,
    "The call hands over `$1` where the function declares `$2`. The lesson's signature says which is right.",
  ],
  [
    [2322],
    /^Type '(.+?)' is not assignable to type '(.+?)'\./,
    "This gives `$1` where `$2` was promised. Change the value, or the annotation if that is what is wrong.",
  ],
  [
    [2367],
    ANY,
    "Those two can never be equal. Check the spelling, and whether an earlier `if` has ruled this case out.",
  ],
  [
    [2362, 2363, 2365],
    ANY,
    "That operator needs numbers on both sides. Is one side a function that was not called, or a whole list?",
  ],

  // Objects and classes
  [
    [2663],
    /member '(.+?)'/,
    "A member of a class is reached through its object, as in `$1`, or `this.#name` for a private one.",
  ],
  [[1451], ANY, "A private field is reached through its object, as in `this.#name`."],
  [[2339], /^Property '(#.+?)'/, "A private field must be declared in the class before it is used: `$1 = …;`."],
  [
    [2339],
    /^Property '(push|pop|shift|unshift|sort|splice|reverse)' does not exist on type 'readonly/,
    "`$1` would change a read-only list. Work on a copy, `[...list]`.",
  ],
  [
    [2339],
    /^Property '(.+?)'.* on type '(?:object|\{\})'/,
    'All that is known is that this is an object. Check `"$1" in value` first.',
  ],
  [
    [2339],
    /^Property '(.+?)'.*\n\s+Property/s,
    "Only some of the things that this could be have `$1`. Check which it is first.",
  ],
  [
    [2339],
    /^Property '(.+?)'/,
    "That type has no `$1`. Add it, check its spelling, or check first which type the value has.",
  ],
  [
    [7053],
    ANY,
    "The compiler cannot tell that this key is in that object. Give the key a narrower type, or make the object a `Record<string, …>`.",
  ],
  [[2341, 18013], ANY, "That is private to its class. Go through a public method."],
  [[2588], /'(.+?)'/, "`$1` is a `const`. Declare it with `let` if it has to change."],
  [[2540, 2542], ANY, "That is read-only. Make a changed copy, as in `{ ...old, name }`."],
  [[2348], ANY, "That is a class. Put `new` in front of it."],
  [[2349, 6234], ANY, "That is not a function. Leave out the brackets, or make it a method."],
  [[2377, 17009], ANY, "In a class that extends another, the constructor must call `super(…)` before it uses `this`."],
];

export function typeAdvice({ code, message }: TypeFault): string | undefined {
  for (const [codes, pattern, advice] of ENTRIES) {
    const match = codes.includes(code) ? pattern.exec(message) : null;
    if (match) return advice.replace(/\$(\d)/g, (_whole, group: string) => match[Number(group)] ?? "");
  }
  return undefined;
}

/** The compiler's own suggestions are for other set-ups, and would send a learner off to install Jest. */
export const typeComplaint = ({ message }: TypeFault): string =>
  message.replace(
    / (Do you need to install|Did you mean to use 'import).*|(?<=named '(.+?)'\.) Did you mean '\2'\?/s,
    "",
  );
