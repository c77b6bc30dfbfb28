// The command line. Each command is loaded only when it is asked for.
import { Command, CommanderError } from "commander";
import { errorCode, explainError } from "../files/refusal.ts";
import { safe } from "../files/safe.ts";

export interface Flags {
  json?: boolean;
  watch?: boolean;
  yes?: boolean;
  port?: string;
  due?: string;
  title?: string;
  gradescope?: boolean;
}

/** Resolves to the exit code. */
export type Action = (words: readonly string[], flags: Flags) => Promise<number>;

const FLAGS = {
  json: ["--json", "print JSON and nothing else"],
  watch: ["--watch", "print a line for each save"],
  yes: ["-y, --yes", "do not ask first"],
  port: ["--port <number>", "the port to try first"],
  due: ["--due <date>", "when it is due, such as 2027-01-15"],
  title: ["--title <text>", "the assignment's title"],
  gradescope: ["--gradescope", "grade one submission, and write only results.json"],
} as const;

type Entry = [usage: string, does: string, load: () => Promise<{ run: Action }>, ...flags: (keyof typeof FLAGS)[]];

const COMMANDS: Entry[] = [
  ["check [chapter]", "give one verdict; exit 0 when it is green", () => import("./check.ts"), "json", "watch"],
  ["next [chapter]", "move on, if the step is green", () => import("./next.ts"), "json"],
  ["hint [chapter]", "give the next hint for the task at hand", () => import("./hint.ts")],
  ["lesson [chapter]", "print the lesson for the current step", () => import("./lesson.ts")],
  ["solution [chapter]", "compare your files with the reference", () => import("./solution.ts")],
  ["goto <chapter> <step>", "back up, then jump to the start of a step", () => import("./goto.ts"), "yes"],
  ["skip [chapter]", "back up, then jump to the next step", () => import("./skip.ts"), "yes"],
  ["reset [chapter]", 'back up, then start a chapter, or "all", over', () => import("./reset.ts"), "yes"],
  ["undo [chapter]", "bring back what was last replaced", () => import("./undo.ts"), "yes"],
  ["list", "show your progress in every chapter", () => import("./list.ts"), "json"],
  ["ui [chapter]", "show your progress in Vitest UI", () => import("./ui.ts"), "port"],
  ["init", "lay out a workbook here, when installed as a package", () => import("./init.ts")],
  [
    "assign [chapters...]",
    "write assignment.yaml: wallet mocking by friday",
    () => import("./assign.ts"),
    "due",
    "title",
    "yes",
  ],
  ["submit [name...]", "score the assigned chapters, and zip them", () => import("./submit.ts")],
  ["grade <from> [to]", "grade a folder or zip of submissions", () => import("./grade.ts"), "gradescope"],
  ["autograder [file]", "write an autograder zip for Gradescope", () => import("./autograder.ts")],
  ["new <chapter> [step] [kind]", "start a chapter, or add a step to one", () => import("./new.ts")],
  ["verify [chapter]", "prove that a chapter is fit to play", () => import("./verify.ts")],
];

export const COMMAND_NAMES = [...COMMANDS.map(([usage]) => usage.split(" ")[0] ?? ""), "help"];

export async function main(args: readonly string[]): Promise<void> {
  endQuietlyWhenAsked();
  warnOfSwallowedFlags(args);
  const code = await dispatch(args).catch((error: unknown) => {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    return fail(error);
  });
  // Waits for a slow reader of either pipe.
  process.stderr.write("", () => process.stdout.write("", () => process.exit(code)));
}

async function dispatch(args: readonly string[]): Promise<number> {
  let code = 0;
  const perform =
    (load: Entry[2]) =>
    async (...parts: unknown[]): Promise<void> => {
      const command = parts.at(-1);
      if (command instanceof Command) code = await (await load()).run(command.args, command.opts<Flags>());
    };
  const program = new Command("kata")
    .description(
      "Learn test-driven development in TypeScript.\n\n  npm run kata          choose a chapter from the menu\n  npm run kata wallet   work through one",
    )
    .usage("[chapter] | <command>")
    .argument("[chapter]")
    .allowExcessArguments()
    .action(perform(() => import("./play.ts")))
    .helpCommand("help [command]", "show this help, or a command's")
    .configureHelp({
      subcommandTerm: (command) => `${command.name()} ${command.usage().replace("[options]", "").trim()}`,
    })
    .addHelpText(
      "after",
      "\nnpm keeps flags for itself unless -- comes first:\n  npm run -s kata -- check wallet --json",
    )
    .showHelpAfterError("`npm run kata help` lists the commands.")
    .exitOverride();
  for (const [usage, does, load, ...flags] of COMMANDS) {
    const command = program.command(usage).description(does).allowExcessArguments(false).action(perform(load));
    for (const [flag, means] of flags.map((name) => FLAGS[name])) command.option(flag, means);
  }
  await program.parseAsync(args, { from: "user" });
  return code;
}

function fail(error: unknown): number {
  process.stderr.write(
    `${safe(process.env.KATA_DEBUG && error instanceof Error ? `${error.stack}` : explainError(error))}\n`,
  );
  return 2;
}

/** Every way out goes through process.exit, whose listeners restore the terminal. */
function endQuietlyWhenAsked(): void {
  for (const [signal, code] of [
    ["SIGHUP", 129],
    ["SIGINT", 130],
    ["SIGQUIT", 131],
    ["SIGTERM", 143],
  ] as const) {
    process.on(signal, () => process.exit(code));
  }
  process.stderr.on("error", () => undefined);
  process.stdout.on("error", (error) =>
    process.exit(errorCode(error) === "EPIPE" || errorCode(error) === "EIO" ? 0 : fail(error)),
  );
  const crash = (error: unknown): void => {
    // Said last, after the screen has been put back.
    process.on("exit", () => fail(error));
    process.exit(2);
  };
  process.on("uncaughtException", crash).on("unhandledRejection", crash);
}

function warnOfSwallowedFlags(args: readonly string[]): void {
  const { env } = process;
  if (env.npm_command !== "run" && env.npm_command !== "run-script") return;
  if (env.npm_lifecycle_event !== "kata" && env.npm_lifecycle_event !== "ui") return;
  const kept = Object.keys(FLAGS).filter(
    (flag) => !["", "false"].includes(env[`npm_config_${flag}`] ?? "") && !args.includes(`--${flag}`),
  );
  if (kept.length === 0) return;
  const flags = kept
    .map((flag) => `--${flag}${env[`npm_config_${flag}`] === "true" ? "" : `=${env[`npm_config_${flag}`]}`}`)
    .join(" ");
  process.stderr.write(
    `npm kept ${flags} for itself. To pass it on, put -- first:\n  npm run -s kata -- ${args.join(" ")} ${flags}\n`,
  );
}
