import { writeFileSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { cases, code, say, show } from "kata/checks";
import { vi } from "vitest";
import { sandbox } from "./sandbox.ts";

/** Like `cases`, but each has a sandbox of its own, which says what it does. */
export function inSandbox(rule, list, body) {
  // A sandbox lasts until its test ends, so each case is a test.
  for (const inputs of list) {
    cases(rule, [inputs], (...copies) => body(narrated(sandbox()), ...copies));
  }
}

function narrated(box) {
  const names = new Map([[box.root, "box.root"]]);

  /** A path in the sandbox, as a test would spell it. */
  function spell(path) {
    if (!isAbsolute(path)) return path;
    const name = relative(box.root, path).replaceAll(sep, "/");
    return code(names.get(path) ?? `join(box.root, "${name}")`);
  }

  return {
    ...box,
    spell,
    /** The plain sandbox, for what need not be said. */
    quietly: box,
    repo(name, variable = "repo") {
      say`const ${code(variable)} = box.repo(${name});`;
      const repo = box.repo(name);
      names.set(repo, variable);
      return repo;
    },
    folder(name, variable) {
      const folder = box.folder(name);
      if (variable) {
        say`const ${code(variable)} = box.folder(${name});`;
        names.set(folder, variable);
      } else say`box.folder(${name});`;
      return folder;
    },
    file(name, text) {
      const path = join(box.root, name);
      say`writeFileSync(${spell(path)}, ${text});`;
      writeFileSync(path, text);
    },
    commit(repo, message) {
      say`box.commit(${spell(repo)}, ${message});`;
      box.commit(repo, message);
    },
    git(cwd, ...args) {
      const list = code(args.map((arg) => show(arg)).join(", "));
      say`box.git(${spell(cwd)}, ${list});`;
      return box.git(cwd, ...args);
    },
    run(main, args, cwd) {
      say`await box.run(main, ${args.map(spell)}, ${spell(cwd)});`;
      return box.run(main, args, cwd);
    },
    /** Git then fails for code that uses process.env in place of box.env. */
    spoilProcessEnv() {
      say('vi.stubEnv("GIT_DIR", join(box.root, "nothing"));');
      vi.stubEnv("GIT_DIR", join(box.root, "nothing"));
    },
  };
}
