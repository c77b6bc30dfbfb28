// A quick look inside a folder or an archive, to learn how many people's work it could hold.
import type { Listing } from "../../book/book.ts";
import { openArchive } from "./archive.ts";
import { beside, homeIn } from "./chapter-folders.ts";
import { DOWNLOADS, isShadow } from "./layouts/downloads.ts";
import { manifestIn } from "./manifest.ts";
import { type FolderNode, mayHoldWork, type TreeNode } from "./tree.ts";

const MAX_DEPTH = 8;
const MAX_FOLDERS_SEEN = 5000;

/** A folder with work in only one of its members has that member's shape, under its own name. */
export type Shape = { name: string } & (
  | { holds: "nothing" }
  /** An archive that cannot be opened is somebody's work too, with no chapters to show. */
  | { holds: "work"; chapters: readonly string[]; signedAs?: string }
  | { holds: "download"; slight: boolean }
  | { holds: "several"; members: readonly Shape[] }
);

export function shapeOf(top: TreeNode, topNesting: number, book: readonly Listing[]): Promise<Shape> {
  let seen = 0;

  async function look(node: TreeNode, nesting: number, depth: number): Promise<Shape> {
    const { name } = node;
    if (node.kind === "link" || depth > MAX_DEPTH || ++seen > MAX_FOLDERS_SEEN) return { name, holds: "nothing" };
    // Whatever is wrong with it is reported when it is graded.
    const unreadable = (): Shape => ({ name, holds: "work", chapters: [] });
    if (node.kind === "folder") return inside(node, nesting, depth).catch(unreadable);
    const archive = await openArchive(node, nesting).catch(() => undefined);
    return archive
      ? inside(archive, nesting + 1, depth)
          .catch(unreadable)
          .finally(archive.close)
      : unreadable();
  }

  async function inside(folder: FolderNode, nesting: number, depth: number): Promise<Shape> {
    const { name } = folder;
    const home = homeIn(folder, book);
    const own = async (): Promise<Shape> => ({
      name,
      holds: "work",
      chapters: [...(home?.chapters.keys() ?? [])],
      signedAs: (await manifestIn(folder))?.name,
    });
    if (home?.kind === "workbook") return own();
    const children = folder.children().filter((node) => !isShadow(node));
    let slight = false;
    for (const layout of DOWNLOADS) {
      const claim = await layout.claim(children, { book, certain: false });
      if (claim?.found && !claim.slight) return { name, holds: "download", slight: false };
      slight ||= claim?.rows.some(({ origin }) => origin) ?? false;
    }
    const members: Shape[] = [];
    for (const node of beside(folder, home).filter(mayHoldWork)) members.push(await look(node, nesting, depth + 1));
    const working = members.filter(({ holds }) => holds !== "nothing");
    const [only, second] = working;
    if (working.some((member) => member.holds === "download" && !member.slight))
      return { name, holds: "download", slight: false };
    if (second) return { name, holds: "several", members: working };
    if (home) return own();
    if (slight) return { name, holds: "download", slight };
    return only ? { ...only, name } : { name, holds: "nothing" };
  }

  return look(top, topNesting, 0);
}
