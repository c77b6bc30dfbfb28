// The layouts that name their students, surest first. Whatever none of them claims is plain folders and archives.
import type { TreeNode } from "../tree.ts";
import { canvas } from "./canvas.ts";
import { gradescope } from "./gradescope.ts";
import type { Layout } from "./layout.ts";
import { moodle } from "./moodle.ts";
import { repositories } from "./repositories.ts";

export const DOWNLOADS: readonly Layout[] = [moodle, gradescope, canvas, repositories];

/** macOS writes one of these beside each file, under nearly the same name. */
export const isShadow = ({ name }: TreeNode): boolean =>
  name.startsWith("._") && !/^\._\d+_assignsubmission_/.test(name);
