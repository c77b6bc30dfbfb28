// Searches one student's uploads for every place that holds chapters.
import type { Listing } from "../../book/book.ts";
import { explainError, Refusal } from "../../files/refusal.ts";
import { openArchive } from "./archive.ts";
import { beside, type Home, homeIn } from "./chapter-folders.ts";
import { type Manifest, manifestIn } from "./manifest.ts";
import type { Student } from "./student.ts";
import { ARCHIVE_ENDING, type FolderNode, folderHolding, mayHoldWork, type TreeNode } from "./tree.ts";
import { type OpenArchive, ZIP_LIMITS } from "./zip.ts";

const MB = 1024 * 1024;
const MAX_FOLDERS_SEARCHED = 5000;

export interface Copy extends Home {
  folder: FolderNode;
  /** How notes name it. */
  path: string;
  manifest?: Manifest;
  /** The archive that it came in: the folder that this lay in, and when it was saved. */
  archive?: { parent: FolderNode; modified?: number };
}

export interface Search {
  /** Those nearest the top come first. */
  copies: Copy[];
  notes: string[];
  troubles: Refusal[];
}

interface Lead {
  node: TreeNode;
  path: string;
  nesting: number;
  archive?: Copy["archive"];
}

/** The archives stay open until `use` has finished. */
export async function withCopies<T>(
  { parts, nesting, anonymous }: Student,
  book: readonly Listing[],
  use: (search: Search) => Promise<T>,
): Promise<T> {
  const opened: OpenArchive[] = [];
  const search: Search = { copies: [], notes: [], troubles: [] };
  const shownAs = ({ kind, name }: TreeNode, index: number): string =>
    anonymous ? `${kind}-${index + 1}${ARCHIVE_ENDING.exec(name)?.[0] ?? ""}` : name;

  async function enter({ node, path, nesting: depth }: Lead): Promise<FolderNode> {
    if (node.kind === "folder") return node;
    const name = path.slice(path.lastIndexOf("/") + 1);
    if (node.kind === "link") throw new Refusal(`${name} is a symbolic link, and links are not followed.`);
    const tooLarge = (): boolean =>
      opened.reduce((sum, { unpackedBytes }) => sum + unpackedBytes, 0) > ZIP_LIMITS.unpackedBytes;
    if (!tooLarge()) opened.push(await openArchive({ ...node, name }, depth));
    const archive = opened.at(-1);
    if (!archive || tooLarge())
      throw new Refusal(
        `${name} is too large: it unpacks to more than ${ZIP_LIMITS.unpackedBytes / MB} MB, the limit for a submission.`,
      );
    const example = anonymous ? "" : `, such as ${archive.escaping[0]}`;
    if (archive.escaping.length > 0)
      search.notes.push(`${name} has entries that point outside it${example}. They were ignored.`);
    if (archive.children().length === 0) throw new Refusal(`${name} is an empty zip.`);
    return archive;
  }

  try {
    const uploads = folderHolding("", parts);
    const queue: Lead[] = [{ node: uploads, path: "", nesting }];
    for (const lead of queue) {
      if (queue.length > MAX_FOLDERS_SEARCHED)
        throw new Refusal(
          `The submission has more than ${MAX_FOLDERS_SEARCHED} folders and zips to search, which is the limit.`,
        );
      const folder = await enter(lead).catch(
        (error: unknown) => void search.troubles.push(new Refusal(explainError(error))),
      );
      if (!folder) continue;
      const home = homeIn(folder, book);
      const { path, archive } = lead;
      if (home)
        search.copies.push({
          ...home,
          folder,
          path: path || "the loose files",
          archive,
          manifest: await manifestIn(folder),
        });
      // A workbook holds the zips that were made from it, and a loose chapter's folders are part of it.
      if (home?.kind === "workbook") continue;
      // A student's own folder may have a name that would be noise anywhere else.
      const inside = (folder === uploads && !home ? parts : beside(folder, home)).filter(mayHoldWork);
      queue.push(
        ...inside
          .filter((node) => home?.kind !== "loose" || node.kind === "file" || homeKind(node) === "workbook")
          .map((node, index) => ({
            node,
            path: [path, shownAs(node, index)].filter(Boolean).join("/"),
            nesting: lead.nesting + Number(lead.node.kind === "file"),
            archive: node.kind === "file" ? { parent: folder, modified: node.modified } : archive,
          })),
      );
    }
    return await use(search);
  } finally {
    for (const archive of opened) archive.close();
  }

  function homeKind(node: TreeNode): Home["kind"] | undefined {
    return node.kind === "folder" ? homeIn(node, book)?.kind : undefined;
  }
}
