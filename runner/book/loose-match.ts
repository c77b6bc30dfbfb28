// Finds a piece of code in a file that a formatter has been over. Layout, semicolons, the style of quotes,
// trailing commas and the brackets round an arrow function's one parameter make no difference.

const STYLE = /\s+|;|,(?=\s*[)\]}>])|(?<=[=:]\s*)\|(?!\|)|\((?=\w+\) =>)|(?<=\(\w+)\)(?= =>)|\\(?=["'])/g;

export interface Span {
  start: number;
  end: number;
}

/** The characters that matter, and where each stood. */
function skeleton(text: string): { letters: string; offsets: number[] } {
  const blanked = text.replace(STYLE, (style) => "\0".repeat(style.length)).replaceAll("'", '"');
  return { letters: blanked.replaceAll("\0", ""), offsets: [...blanked.matchAll(/[^\0]/g)].map(({ index }) => index) };
}

export function looseMatches(text: string, wanted: string): Span[] {
  const { letters, offsets } = skeleton(text);
  // Whether a comma is a trailing one depends on what follows it.
  const piece = skeleton(wanted.replace(/,\s*$/, "")).letters;
  const spans: Span[] = [];
  for (let at = letters.indexOf(piece); piece && at >= 0; at = letters.indexOf(piece, at + 1)) {
    let [start, end] = [offsets[at] ?? 0, (offsets[at + piece.length - 1] ?? 0) + 1];
    // What was passed over at either end of the piece is part of it, where the file has it too.
    if (/^\s*\(\w+\) =>/.test(wanted) && /^\(\w+\) =>/.test(text.slice(start - 1))) start--;
    const last = /([,;])\s*$/.exec(wanted)?.[1];
    if (last && text[end] === last) end++;
    else if (last === ";" && !/^[ \t]*(\n|\}|$)/.test(text.slice(end))) continue;
    spans.push({ start, end });
  }
  // Indentation may have been what told two places apart.
  const atLineStart = spans.filter(({ start }) => /(^|\n)[ \t]*$/.test(text.slice(0, start)));
  return spans.length > 1 && /^\s/.test(wanted) ? atLineStart : spans;
}
