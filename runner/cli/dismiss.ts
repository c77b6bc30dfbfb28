import { changeText } from "../coach/explain/mutants.ts";
import { Refusal } from "../files/refusal.ts";
import { safe } from "../files/safe.ts";
import { count } from "../files/text.ts";
import { markDojo } from "../workspace/dojo-mark.ts";
import type { Action } from "./action.ts";
import { openDesk, openWorkbook, print, withCoach } from "./context.ts";

export const run: Action = async ([name, which = "1"]) => {
  const context = openWorkbook();
  const desk = openDesk(context, name);
  if (!desk.chapter.dojo)
    throw new Refusal(`${desk.chapter.name} is not a dojo. Here a mutant is shown only if it breaks a rule.`);
  if (which.toLowerCase() === "none") {
    markDojo(desk.folder, []);
    print("Every surviving mutant will be shown again.");
    return 0;
  }
  const { mutants } = await withCoach({ root: context.root, afterRun: "nothing" }, (coach) => desk.check(coach));
  if (!mutants) throw new Refusal("Mutants are tried only once your tests pass, so there is none to set aside.");
  const survivor = mutants.survivors[Number(which) - 1];
  if (!survivor)
    throw new Refusal(`There is no survivor "${which}". Your code has ${count(mutants.survivors.length, "survivor")}.`);
  desk.dismiss(survivor);
  print(["This mutant is set aside, until its line changes:", "", safe(changeText(survivor))]);
  return 0;
};
