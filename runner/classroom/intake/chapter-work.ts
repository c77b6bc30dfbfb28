// Reads one chapter's folder out of a submission, taking the same files that the student's own runner saw.
import { type Files, JOURNAL_FILE } from "../../files/files.ts";
import { MAX_CHAPTER_MB, namedIn } from "../../files/fixtures.ts";
import { fitsChapter, isWork, MAX_FILES, tooManyFiles } from "../../files/folder.ts";
import { Refusal } from "../../files/refusal.ts";
import type { TreeNode } from "./tree.ts";

const MAX_CHAPTER_BYTES = MAX_CHAPTER_MB * 1024 * 1024;

export interface ChapterWork {
  files: Files;
  journal?: Buffer;
  /** Each step's last green files, by step number. */
  greens?: ReadonlyMap<number, Files>;
}

interface Entry {
  node: TreeNode;
  path: string;
}

export async function readChapterFolder(top: TreeNode, chapter: string, notes: string[]): Promise<ChapterWork> {
  const shownAs = `chapters/${chapter}`;
  if (top.kind !== "folder") throw new Refusal(`${shownAs} is a symbolic link, and links are not followed.`);
  const files = new Map<string, Buffer>();
  let bytes = 0;
  let seen = 0;

  /** Returns the entries that it passed over. */
  const read = async (queue: Entry[], wanted: (entry: Entry) => boolean): Promise<Entry[]> => {
    const others: Entry[] = [];
    for (const { node, path } of queue) {
      // On Windows these would name something outside the scratch copy.
      if (/[\\:]|^\.\.?$/.test(node.name)) continue;
      if (!wanted({ node, path })) others.push({ node, path });
      else if (++seen > MAX_FILES) throw tooManyFiles(shownAs);
      else if (node.kind === "link") notes.push(`${shownAs}/${path} is a symbolic link, and was ignored.`);
      else if (node.kind === "folder") {
        const children = node.children().slice(0, 2 * MAX_FILES);
        queue.push(...children.map((child) => ({ node: child, path: `${path}/${child.name}` })));
      } else {
        bytes += node.size;
        if (bytes > MAX_CHAPTER_BYTES)
          throw new Refusal(`${shownAs} holds more than ${MAX_CHAPTER_MB} MB, the limit for grading a chapter.`);
        files.set(path, await node.read());
      }
    }
    return others;
  };

  const others = await read(
    top.children().map((node) => ({ node, path: node.name })),
    ({ node, path }) => isWork(path) && (node.kind !== "file" || fitsChapter(path, node.size, shownAs)),
  );
  const journal = others.find(({ path }) => path === JOURNAL_FILE)?.node;
  const isFixture = namedIn(files);
  await read(others, ({ path }) => isFixture(path));
  const readable = journal?.kind === "file" && journal.size <= MAX_CHAPTER_BYTES;
  return { files, journal: readable ? await journal.read().catch(() => undefined) : undefined };
}
