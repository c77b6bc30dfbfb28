// What lies in a class's folder without being anybody's submission, and why it is not.
import type { Listing } from "../../book/book.ts";
import { isScript } from "../../files/files.ts";
import { homeIn, isOurs } from "./chapter-folders.ts";
import { folderHolding, isFolder, isNoise, mayHoldWork, type TreeNode } from "./tree.ts";

const OUR_OUTPUT =
  /^(grades\.(csv|json)|report\.html|feedback|(moodle|canvas)-(feedback\.zip|worksheet\.csv|gradebook\.csv))$/;

const isOutputFolder = (nodes: readonly TreeNode[]): boolean =>
  ["grades.json", "report.html"].every((file) => nodes.some(({ name }) => name === file));

/** Undefined if `node` may be a student's. */
export function reasonForStray(
  node: TreeNode,
  siblings: readonly TreeNode[],
  book: readonly Listing[],
): string | undefined {
  const { name } = node;
  if (isNoise(node)) return "It is hidden, or a system's own. If it is a student's, rename it.";
  // The feedback zips in there are named just like a download.
  const isOutput =
    isFolder(node) &&
    isOutputFolder(node.children()) &&
    node.children().every((child) => isNoise(child) || OUR_OUTPUT.test(child.name));
  if (isOutput || (OUR_OUTPUT.test(name) && isOutputFolder(siblings))) return "It is from an earlier run of grade.";
  if (isOurs(node) || (name === "chapters" && homeIn(folderHolding("", [node]), book)))
    return "It is part of a workbook, and in no student's folder.";
  if (mayHoldWork(node)) return undefined;
  if (isScript(name)) return "Nothing says whose it is. To grade it, put it in a folder named for its student.";
  if (/\.csv$/i.test(name))
    return "It is not a submission. To fill in a worksheet or a gradebook, name it with --gradebook.";
  return "It is not a folder or an archive.";
}
