import { verifyChapter } from "../authoring/verify.ts";
import { refuseDojo } from "../book/book.ts";
import { safe } from "../files/safe.ts";
import { count } from "../files/text.ts";
import { paint } from "../terminal/paint.ts";
import type { Action } from "./action.ts";
import { chapterNamed, openWorkbook, print, withCoach } from "./context.ts";

export const run: Action = ([typed]) => {
  const context = openWorkbook();
  const { chapters, unreadable } = context.book;
  const wanted = typed?.toLowerCase();
  const broken = [...unreadable].filter(([name]) => wanted === undefined || name === wanted);
  const listings =
    wanted === undefined ? chapters : broken.length > 0 ? [] : [refuseDojo(chapterNamed(context, typed))];
  const report = (name: string, faults: readonly string[], steps: number): boolean => {
    print(
      faults.length === 0
        ? `${paint.green("✓")} ${name}: ${count(steps, "step")} verified`
        : `${paint.red("✗")} ${name}: ${count(faults.length, "fault")}`,
    );
    for (const fault of faults) print(`\n  ${safe(fault).replace(/\n+/g, "\n      ")}`);
    return faults.length === 0;
  };

  return withCoach({ root: context.root, afterRun: "reuse" }, async (coach) => {
    const fit = broken.map(([name, error]) => report(name, [error.message], 0));
    for (const listing of listings)
      fit.push(report(listing.name, await verifyChapter(coach, listing), listing.stepFolders.length));
    return fit.every(Boolean) ? 0 : 1;
  });
};
