// Proves the real chapters. It reads solutions/ and the lessons, and nothing that a learner writes.
import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readBook } from "../book/book.ts";
import { after, before } from "../book/chapter.ts";
import { readChapter } from "../book/steps.ts";
import { assigned } from "../classroom/assignment/assignment.ts";
import { Grader } from "../classroom/grading/grader.ts";
import { packageRoot } from "../home.js";
import { sharedCoach, temporaryFolder } from "../testing/workbook.ts";
import { lessonFaults } from "./lesson-faults.ts";
import { verifyChapter } from "./verify.ts";

const coach = sharedCoach();
const confined = sharedCoach({ confined: true });
const book = readBook([packageRoot]);
const installed = (command) => !spawnSync(command, ["--version"]).error;

/** A lesson lives in the learner's folder. If they have changed or removed it, the one in git is checked. */
function withShippedLesson(listing) {
  if (lessonFaults(listing, readChapter(listing), true).length === 0) return listing;
  const committed = spawnSync("git", ["show", `HEAD:chapters/${listing.name}/README.md`], { cwd: packageRoot });
  if (committed.status !== 0) return listing;
  const lessonFile = join(temporaryFolder(), "README.md");
  writeFileSync(lessonFile, committed.stdout);
  return { ...listing, lessonFile };
}

test("every chapter.yaml can be read", () => {
  expect([...book.unreadable.values()]).toEqual([]);
  expect(book.chapters.length).toBeGreaterThan(0);
});

describe.each(book.chapters.map((listing) => [listing.name, listing]))("%s", (name, listing) => {
  const playable = test.skipIf(!listing.commands.every(installed));

  playable("passes kata verify", async () => {
    const shipped = withShippedLesson(listing);

    const faults = await verifyChapter(coach(), shipped, { hints: true });

    expect(faults).toEqual(existsSync(shipped.lessonFile) ? [] : [expect.stringContaining("the lesson is missing")]);
  });

  playable("scores nothing untouched, and full marks finished", async () => {
    const { steps } = readChapter(listing);
    const grader = new Grader(confined(), { title: "", chapters: [assigned(listing, steps.length, 100)] });
    const grade = (files) => grader.grade({ chapters: new Map([[name, { files }]]), notes: [] });

    expect((await grade(before(steps, 1))).score).toBe(0);
    expect(await grade(after(steps, steps.length))).toMatchObject({ score: 100, problems: [] });
  });

  test.skipIf(listing.kata)("is at least half tests to write, with two bugs to each", () => {
    const { steps } = readChapter(listing);
    const audited = steps.filter(({ kind }) => kind !== "given");

    expect(audited.length).toBeGreaterThanOrEqual(steps.length / 2);
    expect(audited.filter(({ bugs }) => bugs.length < 2).map(({ folder }) => folder)).toEqual([]);
  });
});
