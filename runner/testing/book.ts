// Proves the real chapters. It reads solutions/ and the lessons, and nothing that a learner writes.
import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lessonFaults } from "../authoring/lesson-faults.ts";
import { verifyChapter } from "../authoring/verify.ts";
import { type Book, type Listing, readBook } from "../book/book.ts";
import { after } from "../book/chapter.ts";
import { readChapter } from "../book/steps.ts";
import { packageRoot } from "../home.js";
import { sharedCoach, temporaryFolder } from "./workbook.ts";

export const book: Book = readBook([packageRoot]);

export const isPlayable = ({ commands }: Listing): boolean =>
  commands.every((command) => !spawnSync(command, ["--version"]).error);

/** Every bug is tried with real servers or programs in these, or every mutant in a kata. */
export function isSlowToVerify(listing: Listing): boolean {
  const { steps } = readChapter(listing);
  const startsServers = [...after(steps, steps.length).values()].some((bytes) => bytes.includes("node:http"));
  return listing.kata || listing.commands.length > 0 || startsServers;
}

/** A lesson lives in the learner's folder. If they have changed or removed it, the one in git is checked. */
function withShippedLesson(listing: Listing): Listing {
  if (lessonFaults(listing, readChapter(listing), true).length === 0) return listing;
  const committed = spawnSync("git", ["show", `HEAD:chapters/${listing.name}/README.md`], { cwd: packageRoot });
  if (committed.status !== 0) return listing;
  const lessonFile = join(temporaryFolder(), "README.md");
  writeFileSync(lessonFile, committed.stdout);
  return { ...listing, lessonFile };
}

export function verifyEach(listings: readonly Listing[]): void {
  const coach = sharedCoach();
  for (const listing of listings) {
    test.skipIf(!isPlayable(listing))(`${listing.name} passes kata verify`, { timeout: 600_000 }, async () => {
      const shipped = withShippedLesson(listing);

      const faults = await verifyChapter(coach(), shipped, { hints: true });

      expect(faults).toEqual(existsSync(shipped.lessonFile) ? [] : [expect.stringContaining("the lesson is missing")]);
    });
  }
}
