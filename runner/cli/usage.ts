// The commands and their flags, as `kata help` lists them.

export const FLAGS = {
  json: ["--json", "print JSON and nothing else"],
  watch: ["--watch", "print a line for each save"],
  yes: ["-y, --yes", "do not ask first"],
  port: ["--port <number>", "the port to try first"],
  due: ["--due <date>", "when it is due, such as 2027-01-15"],
  title: ["--title <text>", "the assignment's title"],
  gradescope: ["--gradescope", "grade one submission, and write only results.json"],
  assignment: ["--assignment <file>", "grade against this file, and not assignment.yaml"],
  layout: ["--layout <kind>", "say what it holds: one, students, sections or canvas"],
  gradebook: ["--gradebook <file>", "fill in Moodle's worksheet or Canvas's gradebook"],
  column: ["--column <name>", "the column to fill in, where that is not clear"],
} as const;

type Usage = [words: string, does: string, ...flags: (keyof typeof FLAGS)[]];

export const COMMANDS = {
  check: ["check [chapter]", "give one verdict; exit 0 when it is green", "json", "watch"],
  next: ["next [chapter]", "move on, if the step is green", "json"],
  hint: ["hint [chapter]", "give the next hint for the task at hand"],
  lesson: ["lesson [chapter]", "print the lesson for the current step"],
  solution: ["solution [chapter]", "compare your files with the reference"],
  goto: ["goto <chapter> <step>", "back up, then jump to the start of a step", "yes"],
  skip: ["skip [chapter]", "back up, then jump to the next step", "yes"],
  reset: ["reset [chapter]", 'back up, then start a chapter, or "all", over', "yes"],
  undo: ["undo [chapter]", "bring back what was last replaced", "yes"],
  dojo: ["dojo [name]", "practise on a problem of your own, in a blank folder"],
  dismiss: ["dismiss <dojo> [number]", 'set a harmless mutant aside, or "none"'],
  list: ["list", "show your progress in every chapter", "json"],
  ui: ["ui [chapter]", "show your progress in Vitest UI", "port"],
  init: ["init", "lay out a workbook here, when installed as a package"],
  assign: ["assign [chapters...]", "write assignment.yaml: wallet mocking by friday", "due", "title", "yes"],
  submit: ["submit [name...]", "score the assigned chapters, and zip them"],
  grade: [
    "grade <from> [to]",
    "grade a folder or zip of submissions",
    "assignment",
    "layout",
    "gradebook",
    "column",
    "gradescope",
  ],
  autograder: ["autograder [file]", "write an autograder zip for Gradescope"],
  new: ["new <chapter> [step] [kind]", "start a chapter, or add a step to one"],
  pack: ["pack <chapter> [file]", "write one file that gives students a chapter of yours"],
  add: ["add <file>", "install a chapter from such a file"],
  verify: ["verify [chapter]", "prove that a chapter is fit to play"],
} satisfies Record<string, Usage>;

export const COMMAND_NAMES = [...Object.keys(COMMANDS), "help"];

/** Words that cannot name a chapter or a dojo. */
export const RESERVED_NAMES = [...COMMAND_NAMES, "all", "by"];
