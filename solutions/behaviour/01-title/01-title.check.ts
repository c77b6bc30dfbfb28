import { cases, check, same, say, show, some } from "kata/checks";
import { parseClipping } from "./clipping.ts";
import { author, title } from "./titles.check.ts";

const AUTHOR =
  "The author is what stands inside the heading's brackets, exactly as written";
const TITLE = "The title is what comes before them, less the space";
const rest = some.of(
  "- Your Note\n\nHi.\n",
  "- Your Note\n\nHi (again)\n",
  "- Your Note (p. 5)\n\nHi.",
  "- Your Note\n\nDracula (Bram Stoker)\nHi :)",
);

function parse(heading, rest) {
  say(`parseClipping(\n  ${show(`${heading}\n`)} +\n  ${show(rest)},\n);`);
  return parseClipping(`${heading}\n${rest}`);
}

cases(TITLE, [[]], () => {
  const first = parse("Emma (Jane Austen)", "- Your Note\n\nHi.\n");
  const second = parse("Dracula (Bram Stoker)", "- Your Note\n\nHi.\n");
  same(
    [first.title, second.title],
    ["Emma", "Dracula"],
    "Afterwards, the two clippings have these titles.",
  );
});

check(TITLE, [title, author, rest], (title, author, rest) => {
  same(
    parse(`${title} (${author})`, rest).title,
    title,
    "This is its `title`.",
  );
});

check(AUTHOR, [title, author, rest], (title, author, rest) => {
  same(
    parse(`${title} (${author})`, rest).author,
    author,
    "This is its `author`.",
  );
});
