// The command line. Each command is loaded only when it is asked for.
import { Command, CommanderError } from "commander";
import { errorCode, explainError } from "../files/refusal.ts";
import { safe } from "../files/safe.ts";
import type { Action, Flags } from "./action.ts";
import { COMMANDS, FLAGS } from "./usage.ts";

type Load = () => Promise<{ run: Action }>;

const LOADERS: Record<string, Load> = {
  check: () => import("./check.ts"),
  next: () => import("./next.ts"),
  hint: () => import("./hint.ts"),
  lesson: () => import("./lesson.ts"),
  solution: () => import("./solution.ts"),
  goto: () => import("./goto.ts"),
  skip: () => import("./skip.ts"),
  reset: () => import("./reset.ts"),
  undo: () => import("./undo.ts"),
  dojo: () => import("./dojo.ts"),
  dismiss: () => import("./dismiss.ts"),
  list: () => import("./list.ts"),
  ui: () => import("./ui.ts"),
  init: () => import("./init.ts"),
  assign: () => import("./assign.ts"),
  submit: () => import("./submit.ts"),
  grade: () => import("./grade.ts"),
  autograder: () => import("./autograder.ts"),
  new: () => import("./new.ts"),
  pack: () => import("./pack.ts"),
  add: () => import("./add.ts"),
  verify: () => import("./verify.ts"),
} satisfies Record<keyof typeof COMMANDS, Load>;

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
    (load: Load = () => import("./play.ts")) =>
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
    .action(perform())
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
  for (const [name, [usage, does, ...flags]] of Object.entries(COMMANDS)) {
    const command = program.command(usage).description(does).allowExcessArguments(false).action(perform(LOADERS[name]));
    for (const [flag, means] of flags.map((key) => FLAGS[key])) command.option(flag, means);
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
