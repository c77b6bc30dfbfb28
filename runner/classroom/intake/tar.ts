// Opens a tar, gzipped or not, as a tree. It has no index, so its files are read into memory as they pass.
import { gzipSync } from "node:zlib";
import { Header } from "tar/header";
import { Parser } from "tar/parse";
import type { ReadEntry } from "tar/read-entry";
import { Refusal } from "../../files/refusal.ts";
import { type FileNode, folderFrom, partsOf, type TreeNode } from "./tree.ts";
import { type OpenArchive, ZIP_LIMITS } from "./zip.ts";

const MB = 1024 * 1024;
const BLOCK = 512;
/** Small, so that an archive past a limit is dropped before much more of it is inflated. */
const CHUNK = 16 * 1024;
const FILE_TYPES = ["File", "OldFile", "ContiguousFile"];

export async function openTar(file: FileNode): Promise<OpenArchive> {
  if (file.size === 0) throw new Refusal(`${file.name} is an empty file.`);
  if (file.size > ZIP_LIMITS.innerZipBytes)
    throw new Refusal(
      `${file.name} is over ${ZIP_LIMITS.innerZipBytes / MB} MB, the limit for a tar. Unpack it, and grade again.`,
    );
  const entries: [string[], TreeNode?][] = [];
  const escaping: string[] = [];
  let unpackedBytes = 0;
  let seen = 0;
  let trouble: string | undefined;

  const take = (entry: ReadEntry): void => {
    const parts = partsOf(entry.path.replaceAll("\\", "/"));
    unpackedBytes += entry.size;
    if (++seen > ZIP_LIMITS.entries) trouble ??= `has more than ${ZIP_LIMITS.entries} entries, which is the limit`;
    else if (unpackedBytes > ZIP_LIMITS.unpackedBytes)
      trouble ??= `is too large: it unpacks to more than ${ZIP_LIMITS.unpackedBytes / MB} MB, which is the limit`;
    else if (!parts) escaping.push(entry.path);
    else if (parts.length > ZIP_LIMITS.pathDepth) trouble ??= `nests folders past the limit of ${ZIP_LIMITS.pathDepth}`;
    else if (entry.type === "Directory") entries.push([parts]);
    else if (!FILE_TYPES.includes(entry.type)) entries.push([parts, { kind: "link", name: "" }]);
    else if (!parts.includes("node_modules")) {
      const chunks: Buffer[] = [];
      entry.on("data", (chunk) => chunks.push(chunk));
      const read = async (): Promise<Buffer> => Buffer.concat(chunks);
      entries.push([parts, { kind: "file", name: "", size: entry.size, modified: entry.mtime?.getTime(), read }]);
    }
    entry.resume();
  };

  const bytes = await file.read();
  const parser = new Parser({ strict: true, onReadEntry: take });
  parser.on("error", (error: Error) => {
    trouble ??= `is corrupt, or is not a tar (${error.message.replace(/^\w+: /, "")})`;
  });
  // The parser inflates and calls back synchronously, so it has finished when `end` returns.
  for (let at = 0; at < bytes.length && !trouble; at += CHUNK) parser.write(bytes.subarray(at, at + CHUNK));
  if (!trouble) parser.end();
  if (trouble) throw new Refusal(`${file.name} ${trouble}.`);
  return { ...folderFrom(file.name, entries), unpackedBytes, escaping, close: () => undefined };
}

/** Paths must be short enough for a plain header. */
export function tarOf(files: Readonly<Record<string, Uint8Array>>, gzipped = true): Buffer {
  const blocks = Object.entries(files).flatMap(([path, bytes]) => {
    const header = Buffer.alloc(BLOCK);
    new Header({ path, size: bytes.length, mode: 0o644, type: "File", mtime: new Date() }).encode(header);
    return [header, bytes, Buffer.alloc((BLOCK - (bytes.length % BLOCK)) % BLOCK)];
  });
  const tar = Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]);
  return gzipped ? gzipSync(tar) : tar;
}
