import { check, fc, some } from "kata/checks";
import { parses } from "./parsing.check.ts";
import { author, title } from "./titles.check.ts";

const aside = some.of(
  " (a)",
  " (Jane Austen)",
  " (a) (b)",
  " (a (b))",
  " (a) b",
  "(s)",
  " ()",
);
const ending = some.of(" b", ".", " [b]", "s", " 2");
const nested = some.of(
  "a (b)",
  "a (b) c",
  "(a) b",
  "(a)",
  "a (b) (c)",
  "a (b (c))",
  "a (b (c (d)) e) f",
  "a(b)",
  "a ()",
);
const gap = some.of(" ", "");
const spaces = some.of(" ", "  ", "     ");

const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(""));
const anyTitle = fc.oneof(title, joined(title, aside));
const unsigned = joined(title, aside, ending);

function reads(heading, title, author) {
  const content = "Hi (again)";
  parses({ heading, text: content }, { title, author, content });
}

check(
  1,
  [anyTitle, gap, author],
  (title, gap, author) => reads(`${title}${gap}(${author})`, title, author),
  {
    examples: [
      ["Emma (Jane Austen)", " ", "Jane Austen"],
      ["Emma 📚", " ", "Jane Austen"],
    ],
  },
);

check(2, [title], (title) => reads(title, title, undefined), { runs: 15 });

check(3, [unsigned], (title) => reads(title, title, undefined));

check(
  4,
  [fc.oneof(title, unsigned), spaces],
  (title, spaces) => reads(title + spaces, title, undefined),
  { runs: 20 },
);

check(
  4,
  [anyTitle, author, spaces],
  (title, author, spaces) =>
    reads(`${title} (${author})${spaces}`, title, author),
  { runs: 20 },
);

check(
  5,
  [anyTitle, nested, some.of("", " ")],
  (title, author, spaces) =>
    reads(`${title} (${author})${spaces}`, title, author),
  { runs: 60 },
);
