import { parseHeading } from "./heading.ts";

export interface Clipping {
  title: string;
  author: string | undefined;
  content: string | undefined;
}

export function parseClipping(entry: string): Clipping {
  const [heading, , ...body] = entry.split("\n");
  return {
    ...parseHeading(heading),
    content: body.join("\n").trim(),
  };
}
