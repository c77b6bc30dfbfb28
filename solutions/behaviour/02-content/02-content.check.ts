import { cases, check, fc, must, say, some } from "kata/checks";
import { parseClipping } from "./clipping.ts";
import { entry } from "./entries.ts";
import { matches, parses } from "./parsing.check.ts";

const line = some.of(
  "a",
  "0",
  "a  b",
  "a\tb",
  "(a)",
  "a (b)",
  '"a"',
  "- a",
  "- Your Note",
  "Emma",
  "Emma (Jane Austen)",
  "===",
  "$& \\n",
  "é…",
);
const gap = some.of("\n", "\n\n", "\n\n\n", "\n\n\n\n", "\n \n", "  \n");
const indent = some.of("\n ", "\n    ", "\n\t", "\n\n  ");
const edge = some.of("", " ", "\n", "   ", "\n\n\n", " \n ", "\n \n");

/** Lines with one of these joints between each and the next. */
const text = (joint) =>
  fc
    .tuple(line, some.list(fc.tuple(joint, line), 4))
    .map((parts) => parts.flat(2).join(""));

const isKept = (text) => parses({ text }, { content: text });

cases(1, [[]], () => {
  isKept("One.");
  isKept("Two.");
});

check(
  1,
  [line],
  (text) =>
    parses({ text }, { title: "Emma", author: "Jane Austen", content: text }),
  { runs: 15 },
);

cases(2, [["Hi."], ["One.\nTwo."]], (content) => {
  const whole = `Emma (Jane Austen)\n- Your Note\n\n${content}`;
  say`parseClipping(${whole});`;
  matches(parseClipping(whole), { content });
});

check(2, [text(gap)], isKept);

cases(2, [[]], () => {
  say('parseClipping(entry({ text: "a\\n".repeat(200) + "z" }));');
  const text = `${"a\n".repeat(200)}z`;
  const { content } = parseClipping(entry({ text }));
  must(content === text, "Its `content` is not the whole of that text.");
});

check(3, [text(indent)], isKept);

check(4, [edge, text(fc.oneof(gap, indent)), edge], (before, content, after) =>
  parses({ text: before + content + after }, { content }),
);
