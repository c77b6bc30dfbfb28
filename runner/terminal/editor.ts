// Opens a file at a line in the learner's editor.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import spawn from "cross-spawn";
import argumentsFor from "launch-editor/get-args.js";
import guessEditor from "launch-editor/guess.js";
import { Refusal } from "../files/refusal.ts";

/** These all take `+line`. launch-editor knows the arguments of those with windows of their own. */
const IN_TERMINAL = /^(n?vim?|nano|pico|micro|emacs|emacsclient|hx|helix|kak|joe|mcedit|ne)$/i;
const CHOOSE = "Set VISUAL or EDITOR to the command that starts yours, such as `code`.";
/** A program with a window may well run on. One that fails does so at once. */
const FAILS_WITHIN_MS = 300;

export interface Editor {
  /** Whether it must have the terminal to itself until `open` resolves. */
  needsTerminal: boolean;
  open(file: string, line: number): Promise<void>;
}

export function findEditor(): Editor {
  const { LAUNCH_EDITOR, VISUAL, EDITOR, TERM_PROGRAM, CURSOR_TRACE_ID } = process.env;
  const around = TERM_PROGRAM === "vscode" ? (CURSOR_TRACE_ID ? "cursor" : "code") : undefined;
  const chosen = LAUNCH_EDITOR || VISUAL || EDITOR || around;
  // The library reads a backslash as an escape, which would spoil a Windows path.
  const [command, ...flags] =
    chosen && existsSync(chosen) && /[\\/]/.test(chosen)
      ? [chosen]
      : guessEditor(process.platform === "win32" ? chosen?.replaceAll("\\", "/") : chosen);
  if (!command) throw new Refusal(`No editor was found. ${CHOOSE}`);
  const name = basename(command).replace(/\.(exe|cmd|bat)$/i, "");
  const inTerminal = IN_TERMINAL.test(name);
  const known = (file: string, line: number): string[] => argumentsFor(name, file, line, 1).map(String);
  // One that nobody knows may be a terminal's, and it is safer to wait for it.
  const needsTerminal = inTerminal || (known("file", 1)[0] === "file" && !/^notepad/i.test(name));

  return {
    needsTerminal,
    open: (file, line) =>
      new Promise((resolve, reject) => {
        const args = [...flags, ...(inTerminal ? [`+${line}`, file] : known(file, line))];
        const ownWindow = { stdio: "ignore", detached: process.platform !== "win32" } as const;
        const child = spawn(command, args, needsTerminal ? { stdio: "inherit" } : ownWindow);
        child.on("error", () => reject(new Refusal(`The editor "${command}" could not be started. ${CHOOSE}`)));
        child.on("exit", (code) =>
          code ? reject(new Refusal(`The editor "${command}" ended with code ${code}.`)) : resolve(),
        );
        if (needsTerminal) return;
        child.unref();
        setTimeout(resolve, FAILS_WITHIN_MS);
      }),
  };
}
