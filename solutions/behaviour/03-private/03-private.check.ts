import { cases, check, fc, same, say, some } from "kata/checks";
import { Quoter } from "./quoter.ts";

const FORM =
  "It gives the text in double quotes, a space, and the title in brackets";
const SPACING = "Words come out on one line, one space apart";
const CUT =
  "A text of more than `maxWords` words is cut to that many, and `...` is added";

const word = some.of(
  "a",
  "b",
  "Tea",
  "tea,",
  "cold.",
  "so...",
  "it's",
  "well-read",
  '"no"',
  "-",
  "0",
  "é",
  "$&",
  "a\\b",
);
const title = some.of(
  "Emma",
  "",
  "Emma (abridged)",
  "(Emma)",
  " A  b c d e ",
  "$& $$",
  '"V"',
);
const space = some.of(" ", "  ", "\n", "\t", "\r\n", " \n\n ", "\u00a0");
const edge = fc.oneof(some.of(""), space);

function quotes(maxWords, text, title, expected) {
  say`new Quoter(${maxWords}).quote(${text}, ${title});`;
  same(new Quoter(maxWords).quote(text, title), expected);
}

/** The words, with untidy white space around them and between them. */
const untidy = (fewest) =>
  fc
    .tuple(edge, some.list(fc.tuple(space, word), 5, fewest), edge)
    .map(([before, pairs, after]) => ({
      text: before + pairs.flat().slice(1).join("") + after,
      words: pairs.map(([, word]) => word),
    }));

check(FORM, [some.list(word, 3), title], (words, title) => {
  const text = words.join(" ");
  quotes(5, text, title, `"${text}" (${title})`);
});

check(SPACING, [untidy(0)], ({ text, words }) => {
  const limit = Math.max(words.length, 1);
  quotes(limit, text, "Emma", `"${words.join(" ")}" (Emma)`);
});

check(
  CUT,
  [untidy(1), some.of(1, 2, 3, 4, 0)],
  ({ text, words }, limit) => {
    const dots = words.length > limit ? "..." : "";
    quotes(
      limit,
      text,
      "Emma",
      `"${words.slice(0, limit).join(" ")}${dots}" (Emma)`,
    );
  },
  { runs: 80 },
);

cases(CUT, [[]], () => {
  say("const quoter = new Quoter(2);");
  const quoter = new Quoter(2);
  say('new Quoter(1).quote("a b", "Emma");');
  new Quoter(1).quote("a b", "Emma");
  for (const [text, title, expected] of [
    ["a b c", "Emma", '"a b..." (Emma)'],
    ["a b", "Emma", '"a b" (Emma)'],
    ["a b", "V", '"a b" (V)'],
  ]) {
    say`quoter.quote(${text}, ${title});`;
    same(quoter.quote(text, title), expected);
  }
});
