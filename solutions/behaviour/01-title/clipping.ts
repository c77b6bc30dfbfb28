export interface Clipping {
  title: string;
  author: string | undefined;
}

export function parseClipping(entry: string): Clipping {
  const [heading] = entry.split("\n");
  const open = heading.indexOf("(");
  return {
    title: heading.slice(0, open).trim(),
    author: heading.slice(open + 1, -1),
  };
}
