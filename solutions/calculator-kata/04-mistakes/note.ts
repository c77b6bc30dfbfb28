const HEADER = "sep ";
const USUAL_SEPARATOR = ",";

export interface Entry {
  line: number;
  /** As it was typed, without the spaces around it. */
  text: string;
}

export function entriesOf(note: string): Entry[] {
  const lines = note.split("\n").map((text, at) => ({ line: at + 1, text }));
  const hasHeader = note.startsWith(HEADER);
  const separator = hasHeader
    ? lines[0].text.slice(HEADER.length)
    : USUAL_SEPARATOR;
  return lines
    .slice(hasHeader ? 1 : 0)
    .filter(({ text }) => text.trim() !== "")
    .flatMap(({ line, text }) =>
      text.split(separator).map((part) => ({ line, text: part.trim() })),
    );
}
