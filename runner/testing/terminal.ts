// The runner in a real pseudo-terminal, with a terminal emulator to say what a person would see.
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { expect, onTestFinished } from "vitest";
import { LAUNCHER, plainEnv } from "./workbook.ts";

export function openTerminal(
  cwd: string,
  args: string[],
  { cols = 80, rows = 24, env = {}, command = [process.execPath, LAUNCHER] } = {},
) {
  const emulator = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const name = { TERM: "xterm-256color", ...env }.TERM;
  const pty = spawn(command[0], [...command.slice(1), ...args], { name, cols, rows, cwd, env: plainEnv(env) });
  let raw = "";
  let running = true;
  pty.onData((data) => {
    raw += data;
    emulator.write(data);
  });
  const exited = new Promise<number>((resolve) =>
    pty.onExit(({ exitCode }) => {
      running = false;
      emulator.write("", () => resolve(exitCode));
    }),
  );
  onTestFinished(async () => {
    if (running) pty.kill();
    await exited;
  });

  const lines = () => {
    const buffer = emulator.buffer.active;
    return Array.from(
      { length: emulator.rows },
      (_, row) => buffer.getLine(buffer.baseY + row)?.translateToString(true, 0, emulator.cols) ?? "",
    );
  };
  return {
    pid: pty.pid,
    exited,
    lines,
    raw: () => raw,
    screen: () => lines().join("\n"),
    onOwnScreen: () => emulator.buffer.active.type === "alternate",
    press: (keys: string) => pty.write(keys),
    /** Waits for text, wherever its lines were wrapped. */
    sees: (text: string) => expect.poll(() => lines().join(" ").replace(/\s+/g, " ")).toContain(text),
    resize(width: number, height: number) {
      emulator.resize(width, height);
      pty.resize(width, height);
    },
  };
}
