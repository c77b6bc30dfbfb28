// Going further never lowers a mark: a step earns the better of the latest files and those of its last green.
import type { Chapter } from "../../book/chapter.ts";
import type { Coach } from "../../coach/coach.ts";
import type { Judging, StepReport } from "../../coach/report-card.ts";
import { fingerprint } from "../../files/files.ts";
import type { ChapterWork } from "../intake/chapter-work.ts";
import { creditFor } from "./scoring.ts";

/** The latest files get this long, and the greens as long again. */
export const CHAPTER_LIMIT_MS = 120_000;

export type BestReport = StepReport & { fromGreen?: boolean; skipped?: boolean };

export async function bestReports(
  coach: Coach,
  chapter: Chapter,
  { files, greens = new Map() }: ChapterWork,
  { from = 1, through, secrets }: Judging & { through: number },
): Promise<BestReport[]> {
  const signal = AbortSignal.timeout(CHAPTER_LIMIT_MS);
  const latest = await coach.reportCard(chapter, files, through, { from, secrets, signal });
  const again = AbortSignal.timeout(CHAPTER_LIMIT_MS);
  const best: BestReport[] = [];
  for (let number = from; number <= through; number++) {
    const report = latest[number - from];
    const nearest = Math.min(...[...greens.keys()].filter((step) => step >= number));
    const green = greens.get(nearest);
    const worthTrying = green && (!report || (creditFor(report) < 1 && fingerprint(green) !== fingerprint(files)));
    const [other] =
      worthTrying && !again.aborted
        ? await coach.reportCard(chapter, green, number, { from: number, secrets, signal: again })
        : [];
    if (other && (!report || creditFor(other) > creditFor(report))) best.push({ ...other, fromGreen: true });
    else if (report) best.push(report);
  }
  return best;
}
