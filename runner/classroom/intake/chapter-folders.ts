// Recognises the folder that holds someone's chapters, however it was wrapped.
import type { Listing } from "../../book/book.ts";
import { contentsOf, type FolderNode, type TreeNode } from "./tree.ts";

const isFolder = (node: TreeNode): node is FolderNode => node.kind === "folder";
const named = (node: TreeNode, name: string): boolean => node.name.toLowerCase() === name.toLowerCase();

/** The chapter folders that `folder` is the home of, by chapter name. Undefined if it is nobody's workbook. */
export function chaptersIn(folder: FolderNode, book: readonly Listing[]): Map<string, TreeNode> | undefined {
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
  if (chapters && chapters.kind !== "file")
    return chapters.kind === "link" ? new Map(book.map(({ name }) => [name, chapters])) : among(contentsOf(chapters));

  // Chapter folders with no chapters/ around them.
  const holdsCode = (node: TreeNode): boolean =>
    isFolder(node) && contentsOf(node).some(({ name }) => name.endsWith(".ts"));
  const bare = new Map([...among(contents)].filter(([, node]) => holdsCode(node)));
  if (bare.size > 0) return bare;

  // One chapter's files, with no folder around them at all.
  const holdsSpec = ({ stepFolders }: Listing): boolean =>
    contents.some(({ name }) => name === `${stepFolders[0]}.spec.ts`);
  const loose = book.find(({ name }) => named(folder, name) && holdsCode(folder)) ?? book.find(holdsSpec);
  return loose && new Map([[loose.name, folder]]);
}

/** Our own answers, which a submission may well include. */
export const isSolutions = (node: TreeNode): boolean =>
  named(node, "solutions") &&
  isFolder(node) &&
  contentsOf(node).some(
    (chapter) => isFolder(chapter) && contentsOf(chapter).some(({ name }) => name === "chapter.yaml"),
  );
