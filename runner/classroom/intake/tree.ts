// Folders and archives behind one interface. Nothing is ever unpacked to disk, and no link is ever followed.
import { lstatSync, readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";

export interface FileNode {
  kind: "file";
  name: string;
  size: number;
  /** Set for a file on disk, which can be read in parts. */
  path?: string;
  /** When it was last changed, in milliseconds. */
  modified?: number;
  read(): Promise<Buffer>;
}

export interface FolderNode {
  kind: "folder";
  name: string;
  children(): readonly TreeNode[];
}

export type TreeNode = FileNode | FolderNode | { kind: "link"; name: string };

/** Browsers and Canvas number a second upload before its last dot, as in "work.tar-1.gz". */
export const ARCHIVE_ENDING = /\.(zip|rar|7z|tgz|(tar(-\d+| ?\(\d+\))?\.)?(gz|xz|bz2|zst)|tar)$/i;

export const isZip = (node: TreeNode): boolean => node.kind === "file" && /\.zip$/i.test(node.name);
export const isTar = (node: TreeNode): boolean => node.kind === "file" && /\.(tar|tgz|gz)$/i.test(node.name);
export const isArchive = (node: TreeNode): boolean => node.kind === "file" && ARCHIVE_ENDING.test(node.name);
export const isFolder = (node: TreeNode): node is FolderNode => node.kind === "folder";
/** Links count, so that they are reported and not passed over. */
export const mayHoldWork = (node: TreeNode): boolean => node.kind !== "file" || isArchive(node);

export const folderHolding = (name: string, nodes: readonly TreeNode[]): FolderNode => ({
  kind: "folder",
  name,
  children: () => nodes,
});

/** Never a student's work, and often huge. */
const NOISE = /^(\..*|node_modules|__MACOSX|Thumbs\.db|desktop\.ini)$/;

export const isNoise = ({ name }: TreeNode): boolean => NOISE.test(name);

export function contentsOf(folder: FolderNode): TreeNode[] {
  return folder
    .children()
    .filter((node) => !isNoise(node))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** `leaveOut` is a folder to treat as absent. */
export function onDisk(path: string, leaveOut?: string): TreeNode {
  const name = basename(path);
  const stats = lstatSync(path);
  if (stats.isFile())
    return { kind: "file", name, path, size: stats.size, modified: stats.mtimeMs, read: () => readFile(path) };
  // Pipes and devices are as unwelcome as links.
  if (!stats.isDirectory()) return { kind: "link", name };
  const children = (): TreeNode[] =>
    readdirSync(path)
      .map((child) => join(path, child))
      .filter((child) => child !== leaveOut)
      .map((child) => onDisk(child, leaveOut));
  return { kind: "folder", name, children };
}

/** The names along a path in an archive, or undefined if it reaches outside. */
export function partsOf(path: string): string[] | undefined {
  const parts = path.split("/").filter((part) => part !== "" && part !== ".");
  return /^(\/|\w:)|\0/.test(path) || parts.includes("..") ? undefined : parts;
}

type Branch = Map<string, Branch | TreeNode>;

/** Makes a tree of paths. A path with no node is a folder, and of two nodes with one path the later wins. */
export function folderFrom(name: string, entries: Iterable<readonly [readonly string[], TreeNode?]>): FolderNode {
  const top: Branch = new Map();
  for (const [parts, node] of entries) {
    const last = parts.at(-1);
    if (!node) branchAt(top, parts);
    else if (last) branchAt(top, parts.slice(0, -1)).set(last, { ...node, name: last });
  }
  return folderOf(name, top);
}

function branchAt(top: Branch, parts: readonly string[]): Branch {
  return parts.reduce((branch, part) => {
    const next = branch.get(part);
    if (next instanceof Map) return next;
    const made: Branch = new Map();
    branch.set(part, made);
    return made;
  }, top);
}

function folderOf(name: string, branch: Branch): FolderNode {
  return {
    kind: "folder",
    name,
    children: () => [...branch].map(([key, child]) => (child instanceof Map ? folderOf(key, child) : child)),
  };
}
