// An import that leads nowhere, and what it was most likely meant to be.
import { posix } from "node:path";
import leven from "leven";
import type { Failure } from "../../engine/results.ts";
import { importedFile, isScript } from "../../files/files.ts";
import type { Problem } from "../verdict.ts";

export interface MissingImport {
  specifier: string;
  /** The file it would be in the chapter's folder. Absent for a package. */
  path?: string;
}

export function missingImport({ message, places }: Failure): MissingImport | undefined {
  const [, specifier, importer] =
    /^Cannot find (?:module|package) '(.+?)'(?: imported from chapters\/[^/]+\/(.+))?/.exec(message) ?? [];
  if (!specifier) return undefined;
  const from = importer ?? places[0]?.file ?? "";
  const inChapter = /^\/?chapters\/[^/]+\/(.+)/.exec(specifier)?.[1];
  if (inChapter) return { specifier: `./${inChapter}`, path: importedFile("", inChapter) };
  return { specifier, path: specifier.startsWith(".") ? importedFile(from, specifier) : undefined };
}

export type Miss = { kind: "wrong folder" | "capitals" | "misspelt"; meant: string } | { kind: "outside" | "unknown" };

export function kindOfMiss({ specifier, path }: MissingImport, files: Iterable<string>): Miss {
  const known = [...files];
  const elsewhere = path && known.find((file) => file !== path && posix.basename(file) === posix.basename(path));
  // Our solutions have the same names as their files, and a path to one is no slip.
  if (elsewhere && !path.includes("../solutions/")) return { kind: "wrong folder", meant: elsewhere };
  if (path?.startsWith("../")) return { kind: "outside" };
  const wanted = (path ?? specifier.replace(/(\.ts)?$/, ".ts")).toLowerCase();
  const slips = Math.min(3, Math.ceil(posix.parse(wanted).name.length / 3));
  const [meant] = known
    .filter((file) => isScript(file) && leven(file.toLowerCase(), wanted) <= slips)
    .sort((a, b) => leven(a, wanted) - leven(b, wanted));
  if (!meant) return { kind: "unknown" };
  return { kind: path && meant.toLowerCase() === wanted ? "capitals" : "misspelt", meant };
}

export function explainWrongImport(
  missing: MissingImport,
  files: Iterable<string>,
): Pick<Problem, "message" | "advice"> {
  return {
    message: `The import of "${missing.specifier}" leads to no ${missing.path ? "file" : "installed package"}.`,
    advice: adviceOn(kindOfMiss(missing, files), missing),
  };
}

function adviceOn(miss: Miss, { path }: MissingImport): string {
  switch (miss.kind) {
    case "wrong folder":
      return `This chapter has ${miss.meant}. A path starts from the folder of the file that it is written in.`;
    case "outside":
      return "A chapter can import only from its own folder, and from packages.";
    case "capitals":
      return `The file is called ${miss.meant}. Some disks ignore capitals and others do not, so here they must match.`;
    case "misspelt":
      return `Did you mean "./${miss.meant}"?`;
    case "unknown":
      return path
        ? "Check the path against the file names in the lesson."
        : 'If it is a package, install it. The path to a file of yours starts with "./", and the runner reads no aliases.';
  }
}
