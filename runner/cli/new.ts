import { newChapter, newStep } from "../authoring/scaffold.ts";
import { findChapter, refuseDojo } from "../book/book.ts";
import { STEP_KINDS } from "../book/chapter.ts";
import { Refusal } from "../files/refusal.ts";
import type { Action } from "./action.ts";
import { openWorkbook, print } from "./context.ts";
import { RESERVED_NAMES } from "./usage.ts";

export const run: Action = async ([typed = "", step, typedKind = "write"]) => {
  const { root, book } = openWorkbook();
  if (step === undefined) {
    const name = typed.toLowerCase();
    newChapter(root, book, name, RESERVED_NAMES);
    print([
      `Added solutions/${name}, with a given, a write and a harden step, and chapters/${name}, with the lesson.`,
      proveIt(name),
    ]);
    return 0;
  }
  const kind = STEP_KINDS.find((known) => known === typedKind.toLowerCase());
  if (!kind) throw new Refusal(`"${typedKind}" is not a kind of step. The kinds are ${STEP_KINDS.join(", ")}.`);
  if (kind === "open" && !book.chapters.some(({ name }) => name === typed.toLowerCase())) {
    const name = typed.toLowerCase();
    newChapter(root, book, name, RESERVED_NAMES, [[step.toLowerCase().replace(/^\d+-/, ""), kind]]);
    print([`Added solutions/${name}, with one open step, and chapters/${name}, with its ticket.`, proveIt(name)]);
    return 0;
  }
  const listing = refuseDojo(findChapter(book, typed));
  const folder = newStep(root, listing, step.toLowerCase(), kind);
  print([
    `Added the ${kind} step solutions/${listing.name}/${folder}, and its section in chapters/${listing.name}/README.md.`,
    proveIt(listing.name),
  ]);
  return 0;
};

const proveIt = (name: string): string =>
  `Make the example your own, and check it with \`npm run kata verify ${name}\`.`;
