import {
  cases,
  check,
  cleanUp,
  fc,
  same,
  say,
  some,
  throws,
} from "kata/checks";
import { vi } from "vitest";
import { readSettings } from "./settings.ts";

const ONLY_DECIDES = "only returns its decision, and changes nothing";

const TEXTS = ["Slow", " Too  slow ", "a=b", "body", "a --body b", "0", "a\nb"];
const title = some.of(
  ...TEXTS,
  "tracker",
  '"Save"',
  "a-b",
  "constructor",
  "Сбой",
);
const body = some.of("Very.", ...TEXTS, "", "tracker");
const address = some.of("a", "Slow", " ", " A/ ", "a/", "a?b=c", "0", "false");

/** These parts of a command line, in any order. */
const inAnyOrder = (...parts) =>
  fc.shuffledSubarray(parts, { minLength: parts.length });

function read(args, env = {}, fallback = "default") {
  say`readSettings(${args}, ${env}, ${fallback});`;
  return readSettings(args, env, fallback);
}

check(1, [title, address], (title, tracker) => {
  same(read([title], {}, tracker), { tracker, title, body: "" });
});

cases(1, [[]], () => {
  const first = read(["Slow", "--body", "Very.", "--tracker", "a"]);
  const second = read(["Late"]);
  same(second, { tracker: "default", title: "Late", body: "" });
  same(first.title, "Slow", "The second call changes the first one's result.");
});

check(2, [title, body, fc.boolean()], (title, body, flagFirst) => {
  const args = flagFirst ? ["--body", body, title] : [title, "--body", body];
  same(read(args), { tracker: "default", title, body });
});

cases(ONLY_DECIDES, [[["Slow", "--body", "Very."]]], (args) => {
  const before = [...args];
  read(args);
  same(args, before, "It should only decide, and yet it changes `args`.");
});

check(3, [address, some.of([], ["--body", "Very."])], (tracker, flags) => {
  same(read(["Slow", ...flags], { KATA_TRACKER: tracker }).tracker, tracker);
});

cases(
  3,
  [[{}], [{ KATA_TRACKER: undefined }], [{ KATA_TRACKER: "" }]],
  (env) => {
    say('vi.stubEnv("KATA_TRACKER", "from-process");');
    vi.stubEnv("KATA_TRACKER", "from-process");
    cleanUp(() => vi.unstubAllEnvs());
    same(read(["Slow"], env).tracker, "default");
  },
);

cases(
  ONLY_DECIDES,
  [[{}], [{ KATA_TRACKER: "" }], [{ KATA_TRACKER: "a" }]],
  (env) => {
    const before = { ...env };
    read(["Slow"], env);
    read(["Slow", "--tracker", "b"], env);
    same(env, before, "It should only decide, and yet it changes `env`.");
  },
);

check(
  4,
  [
    inAnyOrder("title", "--tracker", "--body"),
    address,
    some.of({}, { KATA_TRACKER: "from-env" }, { KATA_TRACKER: "" }),
    body,
  ],
  (order, tracker, env, body) => {
    const parts = {
      title: ["Slow"],
      "--tracker": ["--tracker", tracker],
      "--body": ["--body", body],
    };
    const args = order.flatMap((part) => parts[part]);
    same(read(args, env), { tracker, title: "Slow", body });
  },
);

cases(4, [["from-flag"], [""], ["default"]], (tracker) => {
  const env = { KATA_TRACKER: "from-env" };
  same(read(["Slow", "--tracker", tracker], env).tracker, tracker);
  same(read(["Slow"], env).tracker, "from-env");
});

cases(
  5,
  [
    [["--tracker", "a"]],
    [["--tracker", "a", "--body", "Very."]],
    [["Slow", "Slow"]],
    [["Slow", ""]],
    [["", "Slow"]],
    [["Slow", "search", "page"]],
    [["Slow", "--body", "Very.", "search"]],
    [["--body", "Very", "slow", "search"]],
    [["Slow", "--tracker", "a", "search"]],
  ],
  (args) => throws(() => read(args)),
);

const UNKNOWN_FLAGS = [
  ...["--urgent", "-u", "--urgent=yes", "--bod", "--bodyguard", "--Body"],
  ...["--trackers", "--title", "--constructor", "--__proto__"],
];

cases(
  6,
  UNKNOWN_FLAGS.flatMap((flag) => [
    [["Slow", flag]],
    [[flag, "Slow"]],
    [[flag]],
    [["Slow", flag, "yes"]],
    [["Slow", "--body", "Very.", flag]],
  ]),
  (args) => throws(() => read(args)),
);
