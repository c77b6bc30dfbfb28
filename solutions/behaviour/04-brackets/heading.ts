export interface Book {
  title: string;
  author: string | undefined;
}

export function parseHeading(line: string): Book {
  const heading = line.trim();
  const open = heading.endsWith(")") ? partnerOfLast(heading) : undefined;
  if (open === undefined) return { title: heading, author: undefined };
  return {
    title: heading.slice(0, open).trim(),
    author: heading.slice(open + 1, -1),
  };
}

/** The index of the "(" that the last ")" closes. */
function partnerOfLast(text: string): number | undefined {
  let depth = 0;
  for (let index = text.length - 1; index >= 0; index--) {
    if (text[index] === ")") depth += 1;
    if (text[index] === "(") {
      depth -= 1;
      if (depth === 0) return index;
    }
  }
  return undefined;
}
