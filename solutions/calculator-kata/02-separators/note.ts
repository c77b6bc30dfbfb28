const HEADER = "sep ";
const USUAL_SEPARATOR = ",";

/** The text of each entry in a note, without the spaces around it. */
export function entriesOf(note: string): string[] {
  const lines = note.split("\n");
  const hasHeader = note.startsWith(HEADER);
  const separator = hasHeader ? lines[0].slice(HEADER.length) : USUAL_SEPARATOR;
  return lines
    .slice(hasHeader ? 1 : 0)
    .filter((line) => line.trim() !== "")
    .flatMap((line) => line.split(separator))
    .map((entry) => entry.trim());
}
