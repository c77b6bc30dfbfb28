import type { Clipping } from "./clipping.ts";

export type Item = Pick<Clipping, "title" | "author" | "kind" | "content">;

export function digest(items: readonly Item[]): string[] {
  if (items.length === 0) return ["Nothing clipped yet."];
  const titles = [...new Set(items.map((item) => item.title))].sort();
  return titles.flatMap((title) =>
    section(items.filter((item) => item.title === title)),
  );
}

function section(items: readonly Item[]): string[] {
  const { title, author } = items[0];
  return [
    `# ${title}, by ${displayName(author)}`,
    ...items.filter((item) => item.content).map(line),
    `${items.length} saved`,
  ];
}

function displayName(author: string | undefined): string {
  if (!author) return "Anon.";
  const parts = author.split(", ");
  return parts.length === 2 ? `${parts[1]} ${parts[0]}` : author;
}

function line({ kind, content }: Item): string {
  return `${kind === "note" ? "*" : ">"} ${content}`;
}
