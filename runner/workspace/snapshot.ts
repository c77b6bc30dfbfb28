// A chapter's files at one moment, as a zip that any archive tool can open. Backups and the last green are these.
import { unzipSync, zipSync } from "fflate";
import * as z from "zod/mini";
import type { Files } from "../files/files.ts";
import { isWork, readIfThere, writeWhole } from "../files/folder.ts";
import { Refusal } from "../files/refusal.ts";

const SNAPSHOT_FORMAT = 1;
const MANIFEST = "backup.json";
const manifestSchema = z.object({ format: z.number(), reason: z.string(), step: z.number(), finished: z.boolean() });

export interface Snapshot {
  /** The action that was about to replace these files. */
  reason: string;
  step: number;
  finished: boolean;
  files: Files;
}

export function writeSnapshot(file: string, { files, ...facts }: Snapshot): void {
  const manifest = JSON.stringify({ format: SNAPSHOT_FORMAT, at: new Date().toISOString(), ...facts });
  const entries = Object.fromEntries([...files].map(([path, bytes]) => [`files/${path}`, bytes]));
  writeWhole(file, zipSync({ [MANIFEST]: Buffer.from(manifest), ...entries }, { level: 0 }));
}

/** Undefined when the file is missing or damaged. */
export function readSnapshot(file: string): Snapshot | undefined {
  const opened = open(readIfThere(file));
  if (!opened) return undefined;
  if (z.object({ format: z.number().check(z.gt(SNAPSHOT_FORMAT)) }).safeParse(opened.manifest).success) {
    throw new Refusal(
      `${file} was made by a newer version of Kata Workbook, and has been left alone. Update the workbook to use it.`,
    );
  }
  const facts = manifestSchema.safeParse(opened.manifest).data;
  return facts && { reason: facts.reason, step: facts.step, finished: facts.finished, files: opened.files };
}

function open(zip: Buffer | undefined): { manifest: unknown; files: Files } | undefined {
  try {
    const entries = unzipSync(zip ?? Buffer.alloc(0));
    const files = Object.entries(entries)
      .filter(([name]) => name.startsWith("files/") && !name.endsWith("/") && isWork(name.slice(6)))
      .map(([name, bytes]): [string, Buffer] => [name.slice(6), Buffer.from(bytes)]);
    return { manifest: JSON.parse(Buffer.from(entries[MANIFEST] ?? []).toString()), files: new Map(files) };
  } catch {
    return undefined;
  }
}
