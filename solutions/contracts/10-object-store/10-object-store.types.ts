import { exactly, signature } from "kata/signatures";
import type { FakeStore } from "./fake-store.ts";
import type { FolderStore } from "./folder-store.ts";
import type { ObjectStore } from "./object-store.ts";
import type { readIfThere } from "./read-if-there.ts";

type Fake = InstanceType<typeof FakeStore>;
type Folder = InstanceType<typeof FolderStore>;

exactly<
  ObjectStore,
  {
    put(key: string, body: string): Promise<void>;
    get(key: string): Promise<string | undefined>;
    delete(key: string): Promise<void>;
    list(prefix: string): Promise<string[]>;
  }
>(
  "object-store.ts",
  `export interface ObjectStore {
  put(key: string, body: string): Promise<void>;
  get(key: string): Promise<string | undefined>;
  delete(key: string): Promise<void>;
  list(prefix: string): Promise<string[]>;
}`,
);
signature<Fake["put"], (key: string, body: string) => Promise<void>>(
  "fake-store.ts",
  "put(key: string, body: string): Promise<void>",
);
signature<Fake["get"], (key: string) => Promise<string | undefined>>(
  "fake-store.ts",
  "get(key: string): Promise<string | undefined>",
);
signature<Fake["delete"], (key: string) => Promise<void>>(
  "fake-store.ts",
  "delete(key: string): Promise<void>",
);
signature<Fake["list"], (prefix: string) => Promise<string[]>>(
  "fake-store.ts",
  "list(prefix: string): Promise<string[]>",
);
signature<Folder["put"], (key: string, body: string) => Promise<void>>(
  "folder-store.ts",
  "put(key: string, body: string): Promise<void>",
);
signature<Folder["get"], (key: string) => Promise<string | undefined>>(
  "folder-store.ts",
  "get(key: string): Promise<string | undefined>",
);
signature<Folder["delete"], (key: string) => Promise<void>>(
  "folder-store.ts",
  "delete(key: string): Promise<void>",
);
signature<Folder["list"], (prefix: string) => Promise<string[]>>(
  "folder-store.ts",
  "list(prefix: string): Promise<string[]>",
);
signature<typeof FolderStore, new (folder: string) => unknown>(
  "folder-store.ts",
  "constructor(folder: string)",
);
signature<typeof readIfThere, (path: string) => Promise<string | undefined>>(
  "read-if-there.ts",
  "readIfThere(path: string): Promise<string | undefined>",
);
