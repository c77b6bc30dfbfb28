import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { deflateSync } from "node:zlib";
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
      const repo = box.folder(name);
      writeRepository(repo);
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
      writeCommit(repo, message);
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

// Arranging with git costs a process each time, so these write its files directly.

const PERSON = "Kata <kata@example.invalid> 1700000000 +0000";

/** As `git init --initial-branch=main` does. */
function writeRepository(repo) {
  for (const name of [
    "objects/info",
    "objects/pack",
    "refs/heads",
    "refs/tags",
  ]) {
    mkdirSync(join(repo, ".git", name), { recursive: true });
  }
  write(repo, "HEAD", "ref: refs/heads/main\n");
  write(repo, "config", "[core]\nrepositoryformatversion = 0\nbare = false\n");
}

/** As `git commit --allow-empty` does, with no tracked files or packed refs. */
function writeCommit(repo, message) {
  const ref = read(repo, "HEAD").match(/^ref: (.+)/)?.[1] ?? "HEAD";
  const parent = read(repo, ref);
  const lines = [
    `tree ${writeObject(repo, "tree", "")}`,
    ...(parent ? [`parent ${parent}`] : []),
    `author ${PERSON}`,
    `committer ${PERSON}`,
  ];
  const commit = `${lines.join("\n")}\n\n${message}\n`;
  write(repo, ref, `${writeObject(repo, "commit", commit)}\n`);
}

function writeObject(repo, type, text) {
  const object = `${type} ${Buffer.byteLength(text)}\0${text}`;
  const id = createHash("sha1").update(object).digest("hex");
  write(repo, `objects/${id.slice(0, 2)}/${id.slice(2)}`, deflateSync(object));
  return id;
}

function read(repo, name) {
  const path = join(repo, ".git", name);
  return existsSync(path) ? readFileSync(path, "utf8").trim() : "";
}

function write(repo, name, data) {
  const path = join(repo, ".git", name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, data);
}
