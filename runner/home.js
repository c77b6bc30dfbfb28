// Where this package lives. It is never bundled, so the answer is the same from source and from a build.
import { basename, dirname, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const packageRoot = dirname(dirname(fileURLToPath(import.meta.url)));

/** False in a clone or a ZIP download, where the package is itself the workbook. */
export const isDependency = basename(dirname(packageRoot)) === "node_modules";

/** The folder whose package.json says what is installed: the workbook that has this package, or the clone itself. */
export const installRoot = isDependency ? packageRoot.split(`${sep}node_modules${sep}`)[0] || packageRoot : packageRoot;
