import { driftFromStepOne } from "../authoring/drift.ts";
import { verifyChapter } from "../authoring/verify.ts";
import { refuseDojo } from "../book/book.ts";
import { readChapter } from "../book/steps.ts";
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
    for (const listing of listings) {
      const { name, stepFolders } = listing;
      fit.push(report(name, await verifyChapter(coach, listing), stepFolders.length));
      // It is no fault, since the folder may hold somebody's work.
      const drift = fit.at(-1) ? driftFromStepOne(listing, readChapter(listing)) : [];
      if (drift.length > 0)
        print(
          `  chapters/${name}/ no longer matches step 1: ${safe(drift.slice(0, 3).join(", "))}${drift.length > 3 ? ", and more" : ""}.\n  Before you hand that folder out, \`npm run kata reset ${name}\` backs it up and renews it.`,
        );
    }
    return fit.every(Boolean) ? 0 : 1;
  });
};
