// Each step's last green files, as a submission carries them: an index of digests, and each content once.
// They lie beside chapters/, where no release looks for work, and no file in there has a chapter's names.
import { hash } from "node:crypto";
import * as z from "zod/mini";
import type { Listing } from "../../book/book.ts";
import type { Files } from "../../files/files.ts";
import { MAX_FILE_BYTES } from "../../files/folder.ts";
import { explainError, Refusal } from "../../files/refusal.ts";
import { decode } from "../../files/text.ts";
import { type ChapterWork, readChapterFolder } from "./chapter-work.ts";
import { type FileNode, type FolderNode, folderFrom, partsOf, type TreeNode } from "./tree.ts";

const GREENS = "greens";
const indexSchema = z.record(z.string(), z.unknown());
const greenSchema = z.record(z.string(), z.string());

const digestOf = (bytes: Buffer): string => hash("sha256", bytes).slice(0, 24);

/** The entries to add to the zip. Content that the chapter's own folder holds is not stored again. */
export function greenEntries(chapter: string, { files, greens }: ChapterWork): Map<string, Buffer> {
  const entries = new Map<string, Buffer>();
  if (!greens?.size) return entries;
  const own = new Set([...files.values()].map(digestOf));
  const store = (bytes: Buffer): string => {
    const digest = digestOf(bytes);
    if (!own.has(digest)) entries.set(`${GREENS}/${digest}`, bytes);
    return digest;
  };
  const index = [...greens].map(([step, green]) => [
    step,
    Object.fromEntries([...green].map(([path, bytes]) => [path, store(bytes)])),
  ]);
  return entries.set(`${GREENS}/${chapter}.json`, Buffer.from(JSON.stringify(Object.fromEntries(index))));
}

/** `home` is the folder that holds chapters/, and `files` are the chapter's own, as they were packed. */
export async function readGreens(
  home: FolderNode,
  { name, stepFolders }: Listing,
  files: Files,
  notes: string[],
): Promise<ReadonlyMap<number, Files> | undefined> {
  const folder = home.children().find((node) => node.name === GREENS);
  const stored = new Map(folder?.kind === "folder" ? folder.children().map((node) => [node.name, node]) : []);
  const indexFile = stored.get(`${name}.json`);
  if (!indexFile) return undefined;
  const index = await readIndex(indexFile);
  if (!index) {
    notes.push(`The list of ${name}'s last green files is damaged, so only the latest files were graded.`);
    return undefined;
  }

  const contents = new Map([...files.values()].map((bytes) => [digestOf(bytes), bytes]));
  const fileFor = (path: string, digest: string): FileNode => {
    const known = contents.get(digest);
    if (known) return { kind: "file", name: path, size: known.length, read: async () => known };
    const node = stored.get(digest);
    if (node?.kind !== "file") throw new Refusal(`${path} is missing.`);
    const read = async (): Promise<Buffer> => {
      const bytes = contents.get(digest) ?? (await node.read());
      if (digestOf(bytes) !== digest) throw new Refusal(`${path} has changed since it was packed.`);
      contents.set(digest, bytes);
      return bytes;
    };
    return { kind: "file", name: path, size: node.size, read };
  };

  const greens = new Map<number, Files>();
  for (let step = 1; step <= stepFolders.length; step++) {
    if (index[step] === undefined) continue;
    try {
      const green = greenSchema.safeParse(index[step]).data;
      if (!green) throw new Refusal("Their list cannot be read.");
      const entries = Object.entries(green).map(([path, digest]): [string[], FileNode] => {
        const parts = partsOf(path);
        if (!parts) throw new Refusal(`${path} points outside the chapter.`);
        return [parts, fileFor(path, digest)];
      });
      greens.set(step, (await readChapterFolder(folderFrom(name, entries), name, notes)).files);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      notes.push(`The last green files of ${name} step ${step} were left out. ${explainError(error)}`);
    }
  }
  return greens;
}

async function readIndex(node: TreeNode): Promise<Record<string, unknown> | undefined> {
  if (node.kind !== "file" || node.size > MAX_FILE_BYTES) return undefined;
  try {
    return indexSchema.parse(JSON.parse(decode(await node.read())));
  } catch {
    return undefined;
  }
}
