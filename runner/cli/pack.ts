import { packChapter } from "../authoring/pack.ts";
import { verifyChapter } from "../authoring/verify.ts";
import { refuseDojo } from "../book/book.ts";
import { readChapter } from "../book/steps.ts";
import { safe } from "../files/safe.ts";
import { writeKeepingOld } from "../workspace/documents.ts";
import type { Action } from "./action.ts";
import { chapterNamed, openWorkbook, print, typedPath, withCoach } from "./context.ts";

export const run: Action = ([typed, to]) => {
  const context = openWorkbook();
  const listing = refuseDojo(chapterNamed(context, typed));
  const file = to ?? `${listing.name}.kata.zip`;
  return withCoach({ root: context.root, afterRun: "reuse" }, async (coach) => {
    const faults = await verifyChapter(coach, listing);
    if (faults.length > 0) {
      print([
        `Nothing was packed, because ${listing.name} is not fit to play:`,
        ...faults.map((fault) => `\n${safe(fault)}`),
      ]);
      return 1;
    }
    const chapter = readChapter(listing);
    writeKeepingOld(context.root, typedPath(file), await packChapter(coach, listing, chapter));
    const closed = chapter.steps.filter(({ kind }) => kind !== "open").map(({ number }) => number);
    print([
      `Wrote ${file}. Students install it with \`npm run kata add ${file}\`.`,
      closed.length === 0
        ? "It holds no reference code and no secret spec."
        : `It holds the solution to each step that is not open (${closed.join(", ")}), because the runner needs those.`,
    ]);
    return 0;
  });
};
