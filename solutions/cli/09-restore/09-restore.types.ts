import { signature } from "kata/signatures";
import type { pack, unpack } from "./tar.ts";

signature<typeof pack, (folder: string) => Buffer>(
  "tar.ts",
  "export function pack(folder: string): Buffer",
);
signature<typeof unpack, (tar: Buffer, folder: string) => void>(
  "tar.ts",
  "export function unpack(tar: Buffer, folder: string): void",
);
