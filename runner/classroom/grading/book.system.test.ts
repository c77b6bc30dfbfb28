import { expect, test } from "vitest";
import { after, before } from "../../book/chapter.ts";
import { readChapter } from "../../book/steps.ts";
import { book, isPlayable } from "../../testing/book.ts";
import { sharedCoach } from "../../testing/workbook.ts";
import { assigned } from "../assignment/assignment.ts";
import { Grader } from "./grader.ts";

const confined = sharedCoach({ confined: true });

test.each(book.chapters.filter(isPlayable))(
  "$name scores nothing untouched, and full marks finished",
  async (listing) => {
    const { steps } = readChapter(listing);
    const grader = new Grader(confined(), { title: "", chapters: [assigned(listing, steps.length, 100)] });
    const grade = (files) => grader.grade({ chapters: new Map([[listing.name, { files }]]), notes: [] });

    expect((await grade(before(steps, 1))).score).toBe(0);
    expect(await grade(after(steps, steps.length))).toMatchObject({ score: 100, problems: [] });
  },
);
