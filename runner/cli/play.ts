// `kata` and `kata <chapter>`: the menu and the interactive loop.
import { requireCommands } from "../engine/processes/required-programs.ts";
import { Refusal } from "../files/refusal.ts";
import { isInteractive } from "../terminal/display.ts";
import { stack } from "../terminal/paint.ts";
import type { Action } from "./action.ts";
import { type Context, chapterNamed, openDesk, openWorkbook, print, withCoach } from "./context.ts";
import { COMMAND_NAMES } from "./usage.ts";

export const run: Action = async ([typed, extra], flags) => {
  const context = openWorkbook();
  if (extra !== undefined) {
    const { name } = chapterNamed(context, typed, COMMAND_NAMES);
    throw new Refusal(
      COMMAND_NAMES.includes(extra)
        ? `The command comes first: \`npm run kata ${extra} ${name}\`.`
        : "Name one chapter at a time.",
    );
  }
  if (!isInteractive())
    return typed === undefined ? (await import("./list.ts")).run([], flags) : printOnce(context, typed);

  let desk = typed === undefined ? undefined : openDesk(context, typed, COMMAND_NAMES);
  return withCoach({ root: context.root }, async (coach) => {
    const { runLoop } = await import("../terminal/loop.ts");
    for (;;) {
      const chosen = desk?.chapter.name ?? (await (await import("./menu.ts")).chooseChapter(context));
      if (chosen === undefined) return 0;
      desk ??= openDesk(context, chosen);
      requireCommands(desk.chapter);
      if ((await runLoop(context.root, desk, coach)) === "quit") {
        print(`Your place is saved. \`npm run kata ${chosen}\` picks up from here.`);
        return 0;
      }
      desk = undefined;
    }
  });
};

function printOnce(context: Context, typed: string): Promise<number> {
  const desk = openDesk(context, typed, COMMAND_NAMES);
  return withCoach({ root: context.root, afterRun: "nothing" }, async (coach) => {
    const [verdict, { lessonLines, verdictLines }] = await Promise.all([
      desk.check(coach),
      import("../terminal/printed-step.ts"),
    ]);
    print(stack(lessonLines(desk, verdict.step), verdictLines(context.root, desk, verdict)));
    return 0;
  });
}
