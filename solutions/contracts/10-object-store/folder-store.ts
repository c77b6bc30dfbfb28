import { readdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { ObjectStore } from "./object-store.ts";
import { readIfThere } from "./read-if-there.ts";

export class FolderStore implements ObjectStore {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  async put(key: string, body: string): Promise<void> {
    await writeFile(this.#pathOf(key), body);
  }

  async get(key: string): Promise<string | undefined> {
    return readIfThere(this.#pathOf(key));
  }

  async delete(key: string): Promise<void> {
    await rm(this.#pathOf(key), { force: true });
  }

  async list(prefix: string): Promise<string[]> {
    const keys = (await readdir(this.#folder)).map(keyOf);
    return keys.filter((key) => key.startsWith(prefix)).sort();
  }

  #pathOf(key: string): string {
    return join(this.#folder, fileNameOf(key));
  }
}

/** Hex has no slashes, dots or capitals for a file system to act on. */
function fileNameOf(key: string): string {
  return Buffer.from(key).toString("hex");
}

function keyOf(fileName: string): string {
  return Buffer.from(fileName, "hex").toString();
}
