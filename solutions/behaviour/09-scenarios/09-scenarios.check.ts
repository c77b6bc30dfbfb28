import { cases, check, fc, say, some } from "kata/checks";
import { digests } from "./digests.check.ts";
import { item } from "./items.ts";

const takesPart = ({ kind, content }) => kind === "highlight" && content;
const replaces = (later, earlier) =>
  takesPart(later) &&
  takesPart(earlier) &&
  later.title === earlier.title &&
  later.content.includes(earlier.content);

function tidies(items) {
  const kept = items.filter(
    (earlier, at) =>
      !items.slice(at + 1).some((later) => replaces(later, earlier)),
  );
  digests(items, kept, { tidy: true });
}

const highlights = (...texts) => texts.map((content) => item({ content }));
const items = (parts, most) =>
  some.list(fc.record(parts, { noNullPrototype: true }).map(item), most, 2);
const content = some.of("tea", "tea set", "set", "rain");

cases(
  1,
  [
    ["tea", "tea set"],
    ["tea", "hot tea"],
    ["tea", "steam"],
    ["a\nb", "a\nb c"],
    ["(a+b?", "c (a+b?"],
    ["a", "a b", "a b c"],
    ["tea", "Tea set"],
    ["a.c", "abc d"],
    ["a c", "a b c"],
    ["a b", "a\nb c"],
    ["tea.", "tea set."],
    ["tea ", "hot tea"],
    ["a b", "b c"],
    ["a b", "c a", "b c"],
  ],
  (...texts) => tidies(highlights(...texts)),
);

cases(1, [[]], () =>
  tidies([
    item({ author: undefined, content: "tea" }),
    item({ content: "tea set" }),
  ]),
);

cases(2, [[], [{}], [{ tidy: false }], [{ tidy: undefined }]], (...options) => {
  const items = highlights("tea", "tea set");
  tidies(items);
  digests(items, items, ...options);
});

cases(2, [[]], () => {
  const items = highlights("tea", "tea");
  digests(items, items);
});

cases(
  3,
  [
    [highlights("rain")],
    [highlights("1", "2", "3", "4", "5", "6")],
    [[item({ kind: "note" })]],
    [[item({ kind: "bookmark", content: undefined })]],
    [[item({ title: "Dracula" })]],
  ],
  (between) =>
    tidies([
      item({ content: "tea" }),
      ...between,
      item({ content: "tea set" }),
    ]),
);

cases(
  4,
  [
    ["tea", "tea", "tea"],
    ["tea", "rain", "tea"],
    ["tea", "tea", "tea set"],
  ],
  (...texts) => tidies(highlights(...texts)),
);

cases(4, [[]], () => {
  say("// Make one item, and put that very object in the list twice.");
  tidies(Array(2).fill(item()));
});

check(5, [items({ content }, 5)], tidies, { runs: 25 });

const title = some.of("Emma", "Dracula", "emma", "Emma 2", "__proto__");
const author = some.of("Jane Austen", "Austen, Jane", undefined);

check(
  6,
  [items({ title, author, content: some.of("tea", "tea set") }, 5)],
  tidies,
);

const SORTS = [
  ...highlights("tea", "tea set", undefined, "", "undefined"),
  item({ kind: "note", content: "tea" }),
  item({ kind: "unknown", content: "tea" }),
  item({ kind: "bookmark", content: "tea" }),
  item({ kind: "bookmark", content: undefined }),
];

cases(
  7,
  SORTS.flatMap((first) => SORTS.map((second) => [[first, { ...second }]])),
  tidies,
);

check(7, [some.list(some.of(...SORTS), 6, 3)], tidies, { runs: 10 });
