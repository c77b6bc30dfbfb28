// Recognises the folder that holds someone's chapters, however it was wrapped.
import type { Listing } from "../../book/book.ts";
import { chaptersAmong, stepAmong } from "./loose-files.ts";
import { contentsOf, type FolderNode, isFolder, type TreeNode } from "./tree.ts";

export interface Home {
  /**
   * A workbook has chapters/, "bare" has the chapters' folders without it, and "loose" has their files.
   * "unsure" is loose files with no spec among them, whose names another project could have too.
   */
  kind: "workbook" | "bare" | "loose" | "unsure";
  chapters: ReadonlyMap<string, TreeNode>;
}

const named = (node: TreeNode, name: string): boolean => node.name.toLowerCase() === name.toLowerCase();
const holds = (node: TreeNode, wanted: (name: string) => boolean): boolean =>
  isFolder(node) && contentsOf(node).some(({ name }) => wanted(name));
const holdsCode = (node: TreeNode): boolean => holds(node, (name) => name.endsWith(".ts"));

/** Undefined if `folder` is the home of nobody's chapters. */
export function homeIn(folder: FolderNode, book: readonly Listing[]): Home | undefined {
  const contents = contentsOf(folder);
  const among = (nodes: readonly TreeNode[]): Map<string, TreeNode> =>
    new Map(
      book.flatMap(({ name }) =>
        nodes
          .filter((node) => node.kind !== "file" && named(node, name))
          .slice(0, 1)
          .map((node) => [name, node] as const),
      ),
    );

  const chapters = contents.find((node) => named(node, "chapters"));
  if (chapters?.kind === "link")
    return { kind: "workbook", chapters: new Map(book.map(({ name }) => [name, chapters])) };
  const inWorkbook = chapters?.kind === "folder" ? among(contentsOf(chapters)) : undefined;
  if (inWorkbook?.size) return { kind: "workbook", chapters: inWorkbook };

  const bare = new Map([...among(contents)].filter(([, node]) => holdsCode(node)));
  if (bare.size > 0) return { kind: "bare", chapters: bare };

  const itself = book.find(({ name }) => named(folder, name) && holdsCode(folder));
  if (itself) return { kind: "loose", chapters: new Map([[itself.name, folder]]) };
  // One of our own step folders has the same names in it.
  const loose = contents.some(({ name }) => name === "step.yaml") ? undefined : chaptersAmong(folder, book);
  if (!loose?.size) return undefined;
  return { kind: book.some((listing) => stepAmong(listing, contents) > 0) ? "loose" : "unsure", chapters: loose };
}

/** Our own answers and our own runner, which a submission may well include. */
export const isOurs = (node: TreeNode): boolean =>
  isFolder(node) &&
  ((named(node, "solutions") &&
    contentsOf(node).some((chapter) => holds(chapter, (name) => name === "chapter.yaml"))) ||
    (named(node, "runner") && holds(node, (name) => name === "kata.js")));

/** What is left to search once a folder's own chapters are known. */
export function beside(folder: FolderNode, home: Home | undefined): TreeNode[] {
  const own =
    home?.kind === "workbook" ? ["chapters", "greens"] : home?.kind === "bare" ? [...home.chapters.keys()] : [];
  return contentsOf(folder).filter((node) => !isOurs(node) && !own.some((name) => named(node, name)));
}
