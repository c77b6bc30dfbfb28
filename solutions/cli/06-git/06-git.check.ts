import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { must, rejects, same, say, within } from "kata/checks";
import { vi } from "vitest";
import { git } from "./git.ts";
import { inSandbox } from "./sandbox.check.ts";

const IN_CWD = "It runs git in place.cwd";
const WITH_ENV = "It runs git … with place.env";
const ARGUMENTS = "each argument arrives exactly as given";
const OUTPUT = "It returns git's standard output with … trimmed";
const FAILS = "It rejects if git fails";

function ask(box, args, cwd = box.root) {
  say`const args = ${args};`;
  say`await git(args, { cwd: ${box.spell(cwd)}, env: box.env });`;
  return within(git(args, { cwd, env: box.env }));
}

inSandbox(IN_CWD, [[]], async (box) => {
  box.repo("shop");
  const folders = [box.folder("shop/a"), box.folder("shop/b c")];
  const before = process.cwd();
  say('const args = ["rev-parse", "--show-prefix"];');
  say("// In both folders at once, with the same args:");
  say("await git(args, { cwd, env: box.env });");
  const args = ["rev-parse", "--show-prefix"];
  const asked = folders.map((cwd) => git(args, { cwd, env: box.env }));
  same(await Promise.all(asked), ["a/", "b c/"]);
  must(process.cwd() === before, "It moves the whole process to that folder.");
});

inSandbox(WITH_ENV, [[]], async (box) => {
  say('vi.stubEnv("GIT_EDITOR", "not-in-place-env");');
  vi.stubEnv("GIT_EDITOR", "not-in-place-env");
  for (const editor of ["first", "second"]) {
    say`env = { ...box.env, TERM: "xterm", VISUAL: ${editor} };`;
    say('await git(["var", "GIT_EDITOR"], { cwd: box.root, env });');
    const env = { ...box.env, TERM: "xterm", VISUAL: editor };
    same(await git(["var", "GIT_EDITOR"], { cwd: box.root, env }), editor);
    must(process.env.VISUAL !== editor, "It changes `process.env`.");
  }
});

inSandbox(
  ARGUMENTS,
  [[["", " a ", "a", "a"]], [["$HOME", "%OS%", "`a`", "a;b", "é\\"]]],
  async (box, words) => {
    say("// This makes git print the other arguments, each in quotes.");
    const printed = await ask(box, ["rev-parse", "--sq-quote", ...words]);
    same(printed.trim(), words.map((word) => `'${word}'`).join(" "));
  },
);

inSandbox(
  OUTPUT,
  [
    ["\n\ta \n\nb\r\nc", "\n\ta \n\nb\r\nc"],
    ["a \t\n\n", "a"],
  ],
  async (box, note, expected) => {
    say("// This makes git print the note, and then a newline.");
    const args = ["-c", `kata.note=${note}`, "config", "kata.note"];
    same(await ask(box, args), expected);
  },
);

inSandbox(OUTPUT, [[]], async (box) => {
  const repo = box.repo("shop");
  for (const message of ["Open", "Paint"]) {
    box.commit(repo, message);
    same(await ask(box, ["log", "-1", "--format=format:%s"], repo), message);
  }
});

inSandbox(OUTPUT, [[]], async (box) => {
  say("// This succeeds, and prints on standard error only.");
  same(await ask(box, ["switch", "--create", "sale"], box.repo("shop")), "");
});

inSandbox(OUTPUT, [[]], async (box) => {
  const text = "€".repeat(100_000);
  say('writeFileSync(join(box.root, "a"), "€".repeat(100_000));');
  writeFileSync(join(box.root, "a"), text);
  const printed = await ask(box, ["grep", "--no-index", "-h", "", "a"]);
  must(printed === text, "It loses or garbles part of that long line.");
});

inSandbox(FAILS, [[]], async (box) => {
  say("// This exits with 1, and prints nothing at all.");
  await rejects(ask(box, ["config", "no.such"]));
});

inSandbox(FAILS, [[]], async (box) => {
  say("// This prints on standard output, and then fails.");
  await rejects(ask(box, ["rev-parse", "no-such"], box.repo("shop")));
});

inSandbox(FAILS, [[]], async (box) => {
  await rejects(ask(box, ["--version"], join(box.root, "no-such-folder")));
});
