import { cases, check, say, some } from "kata/checks";
import { parseClipping } from "./clipping.ts";
import { matches, parses } from "./parsing.check.ts";

const BEGINNINGS = {
  highlight: "- Your Highlight",
  note: "- Your Note",
  bookmark: "- Your Bookmark",
  unknown: "- Ihre Notiz",
};
const KINDS = Object.keys(BEGINNINGS);
const WORDINGS = [
  "",
  " on page 5",
  " at location 7 | Added",
  " Loc. 7",
  ": 7",
  "s on page 5",
];
const kind = some.of(...KINDS);
const decoy = some.of(...Object.values(BEGINNINGS), "Notes", "Bookmark");
const textFor = (kind) => (kind === "bookmark" ? "" : "Hi.");

for (const [at, kind] of ["highlight", "note", "bookmark"].entries()) {
  cases(
    at + 1,
    WORDINGS.map((wording) => [wording]),
    (wording) =>
      parses(
        { details: BEGINNINGS[kind] + wording, text: textFor(kind) },
        { kind },
      ),
  );
}

const OTHERS = [
  "- Your Clip on page 5",
  "- Your",
  "- Your Not",
  "- Your High Score",
  "- Your Book",
  "- Your note",
  "- your highlight",
  "- YOUR BOOKMARK",
  "Your Note",
  "* Your Note",
  "- Note",
  "- Ihre Note",
  "-Your Note",
  "- Your  Note",
  " - Your Note",
  "- Your constructor",
  "constructor",
  "ハイライト",
];

cases(
  4,
  OTHERS.map((details) => [details]),
  (details) => {
    const content = "One.\n\n  Two.";
    parses(
      { heading: "V (a) (b (c)) ", details, text: ` ${content}` },
      { kind: "unknown", title: "V (a)", author: "b (c)", content },
    );
  },
);

check(
  5,
  [kind, decoy],
  (kind, decoy) => {
    const details = `${BEGINNINGS[kind]} | ${decoy}`;
    parses({ details, text: textFor(kind) }, { kind });
  },
  { runs: 60 },
);

check(
  5,
  [kind, decoy],
  (kind, decoy) => {
    const text = kind === "bookmark" ? "" : decoy;
    parses({ heading: decoy, details: BEGINNINGS[kind], text }, { kind });
  },
  { runs: 60 },
);

check(6, [kind, some.of("", " ", "\n", "\t", " \n\n  ")], (kind, text) =>
  parses({ details: BEGINNINGS[kind], text }, { kind, content: undefined }),
);

cases(
  7,
  KINDS.flatMap((kind) => [
    [kind, ""],
    [kind, "\n"],
    [kind, "\n\n"],
  ]),
  (kind, end) => {
    const entry = `Emma (Jane Austen)\n${BEGINNINGS[kind]}${end}`;
    say`parseClipping(${entry});`;
    matches(parseClipping(entry), {
      title: "Emma",
      author: "Jane Austen",
      kind,
      content: undefined,
    });
  },
);
