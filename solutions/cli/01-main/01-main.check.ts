import { cases, check, same, say, some } from "kata/checks";
import { complains } from "./outcome.check.ts";
import { run } from "./run.ts";
import { main } from "./slug.ts";
import { slugify } from "./slugify.ts";

const JOINS = "It joins its arguments with spaces … and prints the result";

/** Arguments, each with its own slug. */
const SLUGS = new Map([
  ["Fix", "fix"],
  ["the login!", "the-login"],
  ["???", ""],
  ["", ""],
  ["0", "0"],
  [" a  b ", "a-b"],
  ["--force", "force"],
  ["-v", "v"],
  ["it's_v1.2", "it-s-v1-2"],
  ["Café", "café"],
  ["नमस्ते", "नमस्ते"],
  ["a\nb", "a-b"],
  ["Привет", "привет"],
  ["٣", "٣"],
  ["--help", "help"],
  ["null", "null"],
]);
const argument = some.of(...SLUGS.keys());
const eachAlone = [...SLUGS]
  .filter(([, slug]) => slug)
  .map(([text]) => [[text]]);

check(
  JOINS,
  [some.list(argument, 5, 1).filter((args) => slugOf(args) !== "")],
  async (args) => {
    const stdout = `${slugOf(args)}\n`;
    say`await run(main, ${args});`;
    same(await run(main, args), { code: 0, stdout, stderr: "" });
  },
  { runs: 25, examples: [...eachAlone, [Array(40).fill("the login!")]] },
);

cases(
  "An empty slug is a failure",
  [
    [[""]],
    [[" "]],
    [["", ""]],
    [["?", "!"]],
    [["-"]],
    [["--"]],
    [["_"]],
    [["😀"]],
  ],
  async (args) => {
    say`await run(main, ${args});`;
    complains(await run(main, args), 1);
  },
);

cases("Having no arguments is a usage error", [[]], async () => {
  say`await run(main, ["Fix"]);`;
  await run(main, ["Fix"]);
  say`await run(main, []);`;
  complains(await run(main, []), 2);
});

cases("puts them through slugify", [...SLUGS], (text, slug) => {
  say`slugify(${text});`;
  same(slugify(text), slug);
});

function slugOf(args) {
  const slugs = args.map((text) => SLUGS.get(text));
  return slugs.filter((slug) => slug !== "").join("-");
}
