// A chapter's history: one JSON object a line, only ever added to. Losing it costs history and nothing else.

import { appendFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { whenFree } from "../files/busy.js";
import { JOURNAL_FILE } from "../files/files.ts";
import { readIfThere } from "../files/folder.ts";
import { Refusal } from "../files/refusal.ts";
import { decode } from "../files/text.ts";
import type { ChapterFolder } from "./workbook.ts";

const JOURNAL_FORMAT = 1;
const NEWLINE = 10;

const step = z.number();
const entrySchema = z.discriminatedUnion("event", [
  /** `files` is the fingerprint of the folder that was judged. `about` is an earlier step whose test needs work. */
  z.object({
    event: z.literal("verdict"),
    step,
    task: z.string(),
    files: z.string(),
    about: z.optional(step),
    // The first release wrote none of the rest.
    phase: z.optional(z.string()),
    rule: z.optional(z.number()),
    ticked: z.optional(z.array(z.number())),
    tally: z.optional(z.object({ tests: z.number(), failing: z.number(), specs: z.string(), code: z.string() })),
    /** A generated check gave them a case to test. */
    case: z.optional(z.boolean()),
    /** The remark on their way of working that came with this verdict. */
    remark: z.optional(z.string()),
  }),
  z.object({
    event: z.literal("hint"),
    step,
    topic: z.enum(["test", "code"]),
    level: z.number(),
    rule: z.optional(z.number()),
  }),
  z.object({ event: z.enum(["next", "finished", "solution", "skip", "goto", "reset", "green"]), step }),
  z.object({ event: z.literal("undo"), step, finished: z.boolean() }),
]);
const versioned = z.object({ v: z.number() });

export type Entry = z.infer<typeof entrySchema>;

/** Lines that were torn, or left by a merge conflict, are passed over. */
export function parseJournal(bytes: Buffer, shownAs: string): Entry[] {
  return decode(bytes)
    .split("\n")
    .flatMap((line) => {
      const json = parseLine(line);
      const version = versioned.safeParse(json).data?.v;
      if (version !== undefined && version > JOURNAL_FORMAT) {
        throw new Refusal(
          `${shownAs} was written by a newer version of Kata Workbook (journal format ${version}), and has been left alone. Update the workbook to go on.`,
        );
      }
      return (version === JOURNAL_FORMAT && entrySchema.safeParse(json).data) || [];
    });
}

function parseLine(line: string): unknown {
  try {
    return line.startsWith("{") ? JSON.parse(line) : undefined;
  } catch {
    return undefined;
  }
}

export class Journal {
  readonly #file: string;
  readonly #shownAs: string;
  #known: { bytes: Buffer; entries: Entry[] } = { bytes: Buffer.alloc(0), entries: [] };

  constructor(folder: ChapterFolder) {
    this.#file = join(folder.path, JOURNAL_FILE);
    this.#shownAs = `${folder.shownAs}/${JOURNAL_FILE}`;
  }

  /** Another runner, or git, may have written meanwhile. Only what is new is parsed. */
  read(): readonly Entry[] {
    const bytes = readIfThere(this.#file) ?? Buffer.alloc(0);
    const known = this.#known;
    const grew = known.bytes.at(-1) === NEWLINE && bytes.subarray(0, known.bytes.length).equals(known.bytes);
    const fresh = parseJournal(grew ? bytes.subarray(known.bytes.length) : bytes, this.#shownAs);
    this.#known = { bytes, entries: grew ? known.entries.concat(fresh) : fresh };
    return this.#known.entries;
  }

  add(entry: Entry): void {
    this.read();
    const torn = (this.#known.bytes.at(-1) ?? NEWLINE) !== NEWLINE;
    const line = JSON.stringify({ v: JOURNAL_FORMAT, at: new Date().toISOString(), ...entry });
    try {
      whenFree(() => appendFileSync(this.#file, `${torn ? "\n" : ""}${line}\n`));
    } catch (error) {
      throw error instanceof Error ? Object.assign(error, { path: this.#shownAs }) : error;
    }
  }
}
