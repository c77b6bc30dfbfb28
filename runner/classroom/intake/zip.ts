// Opens a zip as a tree, within limits that are checked before anything is inflated.
import { isUtf8 } from "node:buffer";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { Refusal } from "../../files/refusal.ts";
import { type FileNode, type FolderNode, folderFrom, partsOf, type TreeNode } from "./tree.ts";

const MB = 1024 * 1024;
export const ZIP_LIMITS = {
  entries: 50_000,
  unpackedBytes: 500 * MB,
  innerZipBytes: 200 * MB,
  nesting: 3,
  pathDepth: 64,
};

export interface OpenArchive extends FolderNode {
  unpackedBytes: number;
  /** Entries whose names reach outside it. They are left out of the tree. */
  escaping: readonly string[];
  close(): void;
}

export async function openZip(file: FileNode): Promise<OpenArchive> {
  const damaged = (error: unknown): Refusal =>
    error instanceof Refusal
      ? error
      : new Refusal(
          `${file.name} is corrupt, or is not a zip (${error instanceof Error ? error.message.split(".")[0] : error}).`,
        );
  if (file.size === 0) throw new Refusal(`${file.name} is an empty file.`);
  if (!file.path && file.size > ZIP_LIMITS.innerZipBytes)
    throw new Refusal(`${file.name} is over ${ZIP_LIMITS.innerZipBytes / MB} MB, the limit for a zip inside a zip.`);
  // Names are decoded here, so that one bad name does not cost the whole zip.
  const options = { autoClose: false, decodeStrings: false };
  const zip = await (file.path
    ? yauzl.openPromise(file.path, options)
    : yauzl.fromBufferPromise(await file.read(), options)
  ).catch((error) => {
    throw damaged(error);
  });
  try {
    if (zip.entryCount > ZIP_LIMITS.entries) {
      throw new Refusal(`${file.name} has ${zip.entryCount} entries, and the limit is ${ZIP_LIMITS.entries}.`);
    }
    const entries: [string[], TreeNode?][] = [];
    const escaping: string[] = [];
    let unpackedBytes = 0;
    for await (const entry of zip.eachEntry()) {
      const path = pathOf(entry);
      const parts = partsOf(path);
      unpackedBytes += entry.uncompressedSize;
      if (parts && parts.length > ZIP_LIMITS.pathDepth)
        throw new Refusal(`${file.name} nests folders past the limit of ${ZIP_LIMITS.pathDepth}.`);
      if (!parts) escaping.push(path);
      else if (path.endsWith("/")) entries.push([parts]);
      else if (!parts.includes("node_modules")) {
        const name = parts.at(-1) ?? "";
        const isLink = ((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000;
        const read = (): Promise<Buffer> =>
          inflate(zip, entry, file.name).catch((error) => Promise.reject(damaged(error)));
        entries.push([
          parts,
          isLink
            ? { kind: "link", name }
            : { kind: "file", name, size: entry.uncompressedSize, modified: entry.getLastModDate().getTime(), read },
        ]);
      }
    }
    return { ...folderFrom(file.name, entries), unpackedBytes, escaping, close: () => zip.close() };
  } catch (error) {
    zip.close();
    throw damaged(error);
  }
}

/** Many archivers write UTF-8 without saying so, and some on Windows write backslashes. */
function pathOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  const UTF8 = 0x800;
  return yauzl.getFileNameLowLevel(
    generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8 : 0),
    fileNameRaw,
    extraFields,
    false,
  );
}

/** The reader stops as soon as an entry yields more than it declared. */
async function inflate(zip: yauzl.ZipFile, entry: yauzl.Entry, zipName: string): Promise<Buffer> {
  if (entry.isEncrypted()) throw new Refusal(`${zipName} is protected by a password.`);
  const bytes = await buffer(await zip.openReadStreamPromise(entry));
  if (crc32(bytes) !== entry.crc32) throw new Error("a checksum is wrong");
  return bytes;
}
