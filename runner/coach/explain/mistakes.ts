// Mistakes whose cause is plain from the error alone. One that is not here gets no guess.

import type { Failure, Place } from "../../engine/results.ts";
import { type Files, textOf } from "../../files/files.ts";

/** The pattern is tried on "Name: message", and then on the received value and the failing line, each under a heading. What it captures stands in for $1. */
type Mistake = [pattern: RegExp, cure: string];

const FROM_VITEST = "test|it|expect|describe|vi|assert|(?:before|after|around)(?:Each|All)|expectTypeOf|onTestFinished";

const MISTAKES: Mistake[] = [
  // Habits from other test runners
  [
    /^ReferenceError: jest is not/,
    'Vitest calls it `vi`. Add `vi` to the import from "vitest", and write `vi.fn`, `vi.spyOn` and so on.',
  ],
  [/^ReferenceError: x(it|test|describe) is not/, "In Vitest that is `$1.skip`."],
  [/^ReferenceError: f(it|describe) is not/, "In Vitest that is `$1.only`."],
  [
    /^ReferenceError: (before|after) is not/,
    'In Vitest that is `$1All`, or `$1Each` for every test. Import it from "vitest".',
  ],
  [/^ReferenceError: context is not/, "In Vitest that is `describe`."],
  [/^ReferenceError: fail is not/, "In Vitest that is `expect.unreachable()`."],
  [
    /^ReferenceError: (mock|spyOn|sinon) is not/,
    'In Vitest, spies come from `vi.fn` and `vi.spyOn`. Import `vi` from "vitest".',
  ],
  [/^TypeError: .*\.failing is not a function/, "In Vitest that is `test.fails`."],
  [/^TypeError: .*vi\.require(Actual|Mock) is not a function/, "In Vitest that is `await vi.import$1(…)`."],
  [/^TypeError: .*vi\.setTimeout is not a function/, "In Vitest, a timeout is the last argument of `test`."],
  [
    /^TypeError: t\.(\w+) is not a function/,
    "`t.$1` belongs to another test runner. In Vitest, use `expect`, `vi` and the hooks that it exports.",
  ],
  [/done\(\) callback is deprecated/, "Vitest has no `done` callback. Make the test `async`, and `await` the work."],
  [
    /vi\.mock.* is not returning an object/s,
    "In Vitest a mock's factory returns the module's exports, as in `() => ({ default: … })`.",
  ],

  // Vitest itself
  [
    /^TypeError: Cannot destructure property '(onTest\w+|expect|signal|task|skip)' of '?undefined/,
    "`test.each` does not hand a test its context, where `$1` is. `test.for` does.",
  ],
  [
    new RegExp(`^ReferenceError: (${FROM_VITEST}) is not`),
    'Nothing is global here, whatever vitest.config says. Add `$1` to the import from "vitest".',
  ],
  [
    /Hook (onTest\w+)\(\) can only be called inside a test/,
    "`$1` belongs to one test, and so does any helper that uses it. Call it in the test or in `beforeEach`, not in `beforeAll` or at the top of the file.",
  ],
  [
    /Calling the (test|suite) function inside another test/,
    "Tests cannot be nested. Move the inner one out, or turn the outer `test` into `describe`.",
  ],
  [
    /error when mocking a module.*hoisted/s,
    "`vi.mock` is moved above everything else in the file. Make what its factory needs with `vi.hoisted`.",
  ],
  [
    /^TypeError: (?:\(0\s?, )?(?:__vi\w+\.)?expect\b.*is not a function$|^Error: Invalid Chai property/s,
    "Vitest has no such matcher. Check its spelling.",
  ],
  [
    /^AssertionError: (?:expected \S+|.+ must be|.+) (?:is not a function|to be a function)$/,
    "`toThrow` needs a function to call, as in `expect(() => risky()).toThrow()`.",
  ],
  [
    /You must provide a Promise to expect\(\) when using \.(\w+)/,
    "`$1` is for a promise, and this is not one. Take away an `await` inside `expect(…)`, if there is one.",
  ],
  [
    /is not a spy or a call to a spy/,
    "That matcher works on a spy. Hand `expect` the `vi.fn()` itself, without calling it.",
  ],
  [/timers (?:APIs )?are not mocked/i, "Call `vi.useFakeTimers()` first."],
  [/^AssertionError: expected Promise\s?\{/, "That is a promise of the value. Put `await` in front of the call."],
  [/If it should pass with deep equality/, "`toBe` asks for the very same object. To compare contents, use `toEqual`."],
  [
    /^Error: Snapshot .* mismatched/s,
    "The snapshot records something else. If it is the snapshot that is wrong, mend it, or rewrite it with `npx vitest run <the spec> -u`.",
  ],

  [
    /^Received: \[Function (?!anonymous|Mock|spy)(\w+)\]$/,
    "That is the function `$1` itself. To get its answer, call it: `$1()`.",
  ],
  [
    /^Received: \[(?:Async)?Generator\]$/,
    "That is a generator, and not its items. Collect them first, as `[...generator]` does.",
  ],
  [
    /^Line: .*\.toThrow(?:Error)?\(["'`](\w+Error)["'`]\)/,
    "In quotes, `toThrow` looks for those words in the message. For the class, write `toThrow($1)`.",
  ],
  [
    /^Line: .*(?<!not)\.toContain\([[{]/,
    "`toContain` looks for the very same object. To compare contents, use `toContainEqual`.",
  ],

  // JavaScript
  [
    /^TypeError: .*(Received an instance of Promise|\[object Promise\])/s,
    "A promise was handed over in place of its value. Put `await` in front of the call that made it.",
  ],
  [/^ReferenceError: (\S+) is not defined/, "Import or declare `$1`, or check its spelling."],
  [
    /^ReferenceError: Cannot access '(\w+)' before initialization/,
    "`$1` is used before the line that creates it has run. Move that line up.",
  ],
  [
    /Maximum call stack size/,
    "That is runaway recursion, or just too deep: a function kept calling itself until the stack ran out. What should make it stop, or keep it shallow?",
  ],
  [
    /^Error: process\.exit unexpectedly/,
    "`process.exit` would end the test run too. Return a value or throw an error instead.",
  ],
  [/^: /, "Throw `new Error(…)` instead: only an Error remembers where it came from."],
];

const CALLED_TOO_SOON = /\bexpect\((?:new )?[\w$.]+\((?:(?!=>).)*\)\)\.toThrow/;

/** `files` hold the lines that the failure's places point at. */
export function knownCause({ name, message, received, places }: Failure, files: Files = new Map()): string | undefined {
  const [place] = places;
  const lineAt = ({ file, line }: Place): string => textOf(files, file)?.split("\n")[line - 1] ?? "";
  if (name !== "AssertionError" && places.some((one) => CALLED_TOO_SOON.test(lineAt(one))))
    return "The call threw before `expect` had started. Hand it a function, as in `expect(() => risky()).toThrow()`.";
  const source = (place && textOf(files, place.file)) ?? "";
  const undeclared = /^(\w+) is not defined/.exec(message)?.[1];
  const field =
    undeclared && new RegExp(`^\\s*(?:private |readonly )*(#?${undeclared})\\s*[:=;]`, "m").exec(source)?.[1];
  if (field && /\bclass\b/.test(source)) return `A field is reached through its object. Write \`this.${field}\`.`;
  const line = name === "AssertionError" ? source.split("\n")[(place?.line ?? 0) - 1] : "";
  for (const clue of [`${name}: ${message}`, `Received: ${received}`, `Line: ${line}`]) {
    for (const [pattern, cure] of MISTAKES) {
      const match =
        clue.startsWith(`${name}: `) || /^\^(Received|Line)/.test(pattern.source) ? pattern.exec(clue) : null;
      if (match) return cure.replaceAll("$1", () => match[1] ?? "");
    }
  }
  return undefined;
}
