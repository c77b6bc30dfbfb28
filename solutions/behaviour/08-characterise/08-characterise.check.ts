import { cases, check, fc, some } from "kata/checks";
import { digests } from "./digests.check.ts";
import { item } from "./items.ts";

const RULE = "`digest` must give the same answers as before";

const title = some.of(
  "Emma",
  "Dracula",
  "emma",
  "Emma 2",
  "Emma ",
  "The Air",
  "Zed",
  "Émile",
  "10",
  "9",
  "",
  "constructor",
  "__proto__",
);
const author = some.of(
  "Jane Austen",
  undefined,
  "",
  "Austen, Jane",
  "Austen,Jane",
  "King, Martin, Jr.",
  "Le Guin, Ursula K.",
  "Austen, ",
  ", Jane",
  " Austen,  Jane ",
  "A, B, C, D",
  " ",
);
const kind = some.of("highlight", "note", "bookmark", "unknown");
const content = some.of("It rained.", undefined, "", " ", "a\nb", " $& ");

const items = (parts, most) =>
  some.list(fc.record(parts, { noNullPrototype: true }).map(item), most, 1);
const isUnchanged = (items) => digests(items, items);

cases(RULE, [[]], () => {
  isUnchanged([item({ content: "One." })]);
  isUnchanged([item({ content: "Two." })]);
  isUnchanged([]);
});

check(RULE, [items({ kind, content }, 4)], isUnchanged);
check(RULE, [items({ author }, 3)], isUnchanged);
check(RULE, [items({ title }, 6)], isUnchanged);
check(
  RULE,
  [items({ title: some.of("Emma", "Dracula"), author, kind, content }, 6)],
  isUnchanged,
);
