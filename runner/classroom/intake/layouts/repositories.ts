// A folder of clones, as GitHub Classroom makes. A repository is one student's, however many copies it holds.
import { homeIn } from "../chapter-folders.ts";
import { isFolder, isNoise } from "../tree.ts";
import type { Layout } from "./layout.ts";

export const repositories: Layout = {
  name: "repositories",
  async claim(members, { book }) {
    const clones = members
      .filter(isFolder)
      .filter((folder) => !isNoise(folder) && folder.children().some(({ name }) => name === ".git"));
    // A single one could be the instructor's, with the whole class in it.
    if (clones.length < 2 && !clones.some((clone) => homeIn(clone, book))) return undefined;
    return {
      found: "a folder of repositories",
      rows: clones.map((clone) => ({ name: clone.name.normalize("NFC"), inputs: [clone.name], parts: [clone] })),
      taken: clones,
      // One student may have cloned the workbook twice.
      slight: true,
    };
  },
};
