import { parseHeading } from "./heading.ts";
import { type Kind, parseKind } from "./kind.ts";

export interface Clipping {
  title: string;
  author: string | undefined;
  kind: Kind;
  content: string | undefined;
}

export function parseClipping(entry: string): Clipping {
  const [heading, details = "", ...body] = entry.split("\n");
  return {
    ...parseHeading(heading),
    kind: parseKind(details),
    content: body.join("\n").trim() || undefined,
  };
}
