import { same, say, show, some } from "kata/checks";
import { parseFile } from "./file.ts";

export const END = "==========\n";

const sample = (text, title, author, kind, content) => ({
  text,
  clipping: { title, author, kind, content },
});

export const note = (text, title = "V") =>
  sample(
    `${title}\n- Your Note\n\n${text}\n`,
    title,
    undefined,
    "note",
    text.trim(),
  );

/** An entry's text, and the clipping that it should give. */
export const anEntry = some.of(
  note("Hi."),
  note("Bye."),
  note("Hi.", "Emma"),
  note("a \nb\n\n\n  c"),
  sample("V\n- Your Bookmark\n\n\n", "V", undefined, "bookmark", undefined),
  sample("V (a)\n- Your Bookmark\n", "V", "a", "bookmark", undefined),
  sample(
    "A (b) (c) \n- Your Highlight\n\nHi.\n",
    "A (b)",
    "c",
    "highlight",
    "Hi.",
  ),
  sample("A\n- Your Highlight\n\n \n", "A", undefined, "highlight", undefined),
  sample("Z\n- Ihre Notiz\n\nJa.\n", "Z", undefined, "unknown", "Ja."),
);

/** The file made of these pieces should give the clippings of these entries. */
export function gives(pieces, entries) {
  const lines = pieces.filter(Boolean).map((piece) => show(piece));
  say(`parseFile(\n  ${lines.join(" +\n  ") || '""'},\n);`);
  const clippings = parseFile(pieces.join(""));
  for (const key of ["title", "author", "kind", "content"]) {
    same(
      clippings.map((clipping) => clipping[key]),
      entries.map(({ clipping }) => clipping[key]),
      `This is the \`${key}\` of each clipping.`,
    );
  }
}
