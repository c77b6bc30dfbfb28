// Opens whichever kind of archive a file is.
import { Refusal } from "../../files/refusal.ts";
import { type FileNode, isTar, isZip } from "./tree.ts";
import { type OpenArchive, openZip, ZIP_LIMITS } from "./zip.ts";

/** `nesting` is how many archives were opened on the way to it. */
export async function openArchive(file: FileNode, nesting: number): Promise<OpenArchive> {
  if (!isZip(file) && !isTar(file))
    throw new Refusal(`${file.name} is not a zip or a .tar.gz. Unpack it, and grade again.`);
  if (nesting >= ZIP_LIMITS.nesting)
    throw new Refusal(`${file.name} is nested too deep: the limit is ${ZIP_LIMITS.nesting} zips inside one another.`);
  return isZip(file) ? openZip(file) : (await import("./tar.ts")).openTar(file);
}
