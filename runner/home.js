// Where this package lives. It is never bundled, so the answer is the same from source and from a build.
import { basename, dirname } from "node:path";
import { fileURLToPath } from "node:url";

export const packageRoot = dirname(dirname(fileURLToPath(import.meta.url)));

/** False in a clone or a ZIP download, where the package is itself the workbook. */
export const isDependency = basename(dirname(packageRoot)) === "node_modules";
