export type Kind = "highlight" | "note" | "bookmark" | "unknown";

export function parseKind(details: string): Kind {
  if (details.startsWith("- Your Highlight")) return "highlight";
  if (details.startsWith("- Your Note")) return "note";
  if (details.startsWith("- Your Bookmark")) return "bookmark";
  return "unknown";
}
