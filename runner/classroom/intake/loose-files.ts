// A chapter's files with no folder around them: which chapter they are from, and what they were called there.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Listing } from "../../book/book.ts";
import { placeFile } from "../../book/chapter.ts";
import { type Files, importedFile, isScript, pick, textOf } from "../../files/files.ts";
import { unlessMissing } from "../../files/folder.ts";
import { contentsOf, type FolderNode, folderHolding, isArchive, type TreeNode } from "./tree.ts";

/** What a browser or Canvas adds to a name that is taken: "wallet (1).ts", "01-add.spec-2.ts". */
const NUMBERED = /(?:-(\d+)| ?\((\d+)\))(?=(\.spec)?\.\w+$)/;
const unnumbered = (name: string): string => name.replace(NUMBERED, "");
const numberOf = (name: string): number => Number(NUMBERED.exec(name)?.[0].replace(/\D/g, "") ?? 0);

const names = new WeakMap<Listing, ReadonlySet<string>>();

/** Only folders are listed, because reading every chapter of the book would slow each run. */
function fileNamesOf(listing: Listing): ReadonlySet<string> {
  const list = (...path: string[]): string[] => unlessMissing(() => readdirSync(join(listing.folder, ...path))) ?? [];
  const found =
    names.get(listing) ??
    new Set(
      listing.stepFolders.flatMap((step) => [
        `${step}.spec.ts`,
        placeFile(step),
        ...[...list(step), ...list(step, "start")].filter(isScript),
      ]),
    );
  names.set(listing, found);
  return found;
}

const belongs = (listing: Listing, name: string): boolean =>
  [name, unnumbered(name)].some((form) => fileNamesOf(listing).has(form));

/** The number of the last step whose spec or place file is among `nodes`, or 0. */
export function stepAmong({ stepFolders }: Listing, nodes: readonly TreeNode[]): number {
  const present = new Set(nodes.flatMap(({ name }) => [name, unnumbered(name)]));
  return stepFolders.findLastIndex((step) => present.has(`${step}.spec.ts`) || present.has(placeFile(step))) + 1;
}

/** The fewest chapters that account for the files. Where chapters share a name, the earlier in `book` has it. */
export function chaptersAmong(folder: FolderNode, book: readonly Listing[]): Map<string, FolderNode> {
  const contents = contentsOf(folder);
  let left = contents.filter(({ kind, name }) => kind === "file" && (isScript(name) || name.endsWith(".step")));
  const found: Listing[] = [];
  const weigh = (listing: Listing): number =>
    left.filter(({ name }) => belongs(listing, name)).length + (stepAmong(listing, left) > 0 ? contents.length : 0);
  while (left.length > 0) {
    const [best] = book.toSorted((a, b) => weigh(b) - weigh(a));
    if (!best || weigh(best) === 0) break;
    found.push(best);
    left = left.filter(({ name }) => !belongs(best, name));
  }
  const nodes = folder.children().filter((node) => !isArchive(node));
  const ofAnother = (listing: Listing, name: string): boolean =>
    !belongs(listing, name) && found.some((other) => belongs(other, name));
  return new Map(
    found.map((listing) => [
      listing.name,
      folderHolding(
        folder.name,
        nodes.filter(({ name }) => !ofAnother(listing, name)),
      ),
    ]),
  );
}

const importsOf = (files: Files, path: string): string[] =>
  (textOf(files, path)?.match(/(?<=["'])\.\.?\/[^"'\n]+(?=["'])/g) ?? []).map((specifier) =>
    importedFile(path, specifier),
  );

/** Gives numbered files their names back. Of several with one name, the highest number came last. */
export function withFirstNames(files: Files, listing: Listing, notes: string[]): Files {
  const imported = new Set([...files.keys()].filter(isScript).flatMap((path) => importsOf(files, path)));
  const isWanted = (path: string): boolean => fileNamesOf(listing).has(path) || imported.has(path);
  const numbered = [...files.keys()].filter((path) => !isWanted(path) && isWanted(unnumbered(path)));
  const renamed = new Map(files);
  for (const path of numbered.sort((a, b) => numberOf(a) - numberOf(b))) {
    const bytes = files.get(path);
    if (renamed.has(unnumbered(path)))
      notes.push(
        `${unnumbered(path)} was handed in more than once. The highest number, ${path}, counts as the newest.`,
      );
    renamed.delete(path);
    if (bytes) renamed.set(unnumbered(path), bytes);
  }
  return renamed;
}

/** Where two chapters lie in one heap, a script of the student's own goes with the chapter that imports it. */
export function withoutStrangers(files: Files, listing: Listing): Files {
  const kept = new Set([...files.keys()].filter((path) => fileNamesOf(listing).has(path)));
  for (const path of kept) for (const imported of importsOf(files, path)) kept.add(imported);
  return pick(files, (path) => kept.has(path) || !isScript(path));
}
