// Each student's feedback, in a zip whose names tell Moodle or Canvas whose it is.
import { zipSync } from "fflate";
import { count } from "../../files/text.ts";
import { someOf } from "../intake/names.ts";
import type { Student } from "../intake/student.ts";
import { UPLOADS, type Upload } from "./upload.ts";

const FEEDBACK = "feedback.txt";

type Entry = [path: string, bytes: Uint8Array];

interface Courier {
  system: keyof typeof UPLOADS;
  goesTo: string;
  /** Why some students can be sent nothing. */
  limit: string;
  entry(student: Student, text: Buffer): Promise<Entry | undefined>;
}

const moodle: Courier = {
  system: "moodle",
  goesTo: `Moodle's "Upload multiple feedback files in a zip"`,
  limit: "Moodle has no id for its default group",
  // Moodle splits a folder's name at its underscores, and takes the second piece for the id.
  entry: async ({ name, id }, text) =>
    id === undefined
      ? undefined
      : [
          `${name.replace(/[_/\\:\p{Cc}]|^[.~]/gu, " ").trim() || "Participant"}_${id}_assignsubmission_file/${FEEDBACK}`,
          text,
        ],
};

const canvas: Courier = {
  system: "canvas",
  goesTo: `Canvas's "Re-Upload Submissions"`,
  limit: "Canvas takes feedback only in answer to an uploaded file",
  // Canvas shows it under the name of the upload that it answers, so it has to open as that kind of file.
  async entry({ origin }, text) {
    if (origin?.system !== "canvas") return undefined;
    const answering = (kind: RegExp): string | undefined => origin.uploads.find(({ name }) => kind.test(name))?.id;
    const path = (id: string, ending: string): string =>
      `${origin.prefix.replace(/[/\\:]/g, "")}_${id}_feedback${ending}`;
    const [plain, zip, gzipped, tar] = [/\.(txt|md|[cm]?[jt]s)$/i, /\.zip$/i, /\.t?gz$/i, /\.tar$/i].map(answering);
    if (plain) return [path(plain, ".txt"), text];
    if (zip) return [path(zip, ".zip"), zipSync({ [FEEDBACK]: text })];
    const archive = gzipped ?? tar;
    if (archive)
      return [
        path(archive, gzipped ? ".tar.gz" : ".tar"),
        (await import("../intake/tar.ts")).tarOf({ [FEEDBACK]: text }, gzipped !== undefined),
      ];
    const [other] = origin.uploads;
    return other && [path(other.id, ".txt"), text];
  },
};

/** One zip for each system that the class was downloaded from. */
export async function feedbackZips(texts: ReadonlyMap<Student, string>): Promise<Upload[]> {
  const uploads: Upload[] = [];
  for (const { system, goesTo, limit, entry } of [moodle, canvas]) {
    const entries: Entry[] = [];
    const unsent: string[] = [];
    for (const [student, text] of texts) {
      if (student.origin?.system !== system) continue;
      const made = await entry(student, Buffer.from(text));
      if (made) entries.push(made);
      else unsent.push(student.name);
    }
    if (entries.length + unsent.length === 0) continue;
    const name = UPLOADS[system].feedback;
    uploads.push({
      name,
      content: zipSync(Object.fromEntries(entries)),
      says: `${count(entries.length, "feedback file")}, for ${goesTo}`,
      warnings:
        unsent.length > 0 ? [`${name} has nothing for ${someOf(unsent, 10)}: ${limit}. Theirs is in feedback/.`] : [],
    });
  }
  return uploads;
}
