import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cleanUp } from "kata/checks";

/** It lasts for one case. So does its parent, in case anything strays there. */
export function emptyFolder() {
  const parent = mkdtempSync(join(tmpdir(), "contracts-"));
  cleanUp(() => rmSync(parent, { recursive: true, force: true }));
  const folder = join(parent, "inner");
  mkdirSync(folder);
  return folder;
}
