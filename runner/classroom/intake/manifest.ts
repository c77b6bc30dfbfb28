// submission.json: who made a submission, when, and for what. It is only a label, so damage to it costs nothing.
import * as z from "zod/mini";
import type { Assigned } from "../../desk/overview.ts";
import { MAX_FILE_BYTES } from "../../files/folder.ts";
import { clip, decode } from "../../files/text.ts";
import { type Assignment, titleFor } from "../assignment/assignment.ts";
import { nameKey } from "./names.ts";
import type { FolderNode } from "./tree.ts";

export const MANIFEST = "submission.json";
const SUBMISSION_FORMAT = 1;

const orNothing = <T>(schema: z.ZodMiniType<T>): z.ZodMiniType<T | undefined> => z.catch(z.optional(schema), undefined);
const schema = z.object({
  format: z.number(),
  name: orNothing(z.string()),
  assignment: orNothing(z.string()),
  chapters: orNothing(z.array(z.object({ name: z.string(), through: z.number() }))),
  at: orNothing(z.string()),
});

export interface Manifest {
  name?: string;
  assignment?: string;
  chapters?: readonly { name: string; through: number }[];
  at?: number;
}

export function manifestText(name: string | undefined, assignment: string, assigned?: readonly Assigned[]): string {
  const chapters = assigned?.map(({ listing, through }) => ({ name: listing.name, through }));
  return JSON.stringify(
    { format: SUBMISSION_FORMAT, name, assignment, chapters, at: new Date().toISOString() },
    undefined,
    2,
  );
}

export async function manifestIn(home: FolderNode): Promise<Manifest | undefined> {
  const file = home.children().find(({ name }) => name === MANIFEST);
  if (file?.kind !== "file" || file.size > MAX_FILE_BYTES) return undefined;
  try {
    const { name, assignment, chapters, at } = schema.parse(JSON.parse(decode(await file.read())));
    return {
      name: name?.trim().slice(0, 200) || undefined,
      assignment,
      chapters,
      at: Date.parse(at ?? "") || undefined,
    };
  } catch {
    return undefined;
  }
}

/** What the work was made for, if that is not this assignment. */
export function madeForAnother({ assignment: title, chapters }: Manifest, assignment: Assignment): string | undefined {
  // A title that nobody typed only lists the chapters, and work that covers more than ours will do.
  const untitled = titleFor([]);
  const listed = title?.startsWith(untitled) ? title.slice(untitled.length).split(", ") : undefined;
  if (title && !listed && nameKey(title) !== nameKey(assignment.title)) return `"${clip(title, 100)}"`;
  const covers = ({ listing, through }: Assigned): boolean =>
    chapters?.some((made) => made.name === listing.name && made.through >= through) ??
    listed?.includes(listing.name) ??
    true;
  if (assignment.chapters.every(covers)) return undefined;
  return clip((chapters?.map(({ name, through }) => `${name}:${through}`) ?? listed ?? []).join(", "), 100);
}
