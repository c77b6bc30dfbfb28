// Real workbooks in temporary folders, holding the small "jar" chapter, and ways to act on them as a user would.

import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import spawn from "cross-spawn";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { findChapter, readBook } from "../book/book.ts";
import { after, before } from "../book/chapter.ts";
import { readChapter } from "../book/steps.ts";
import { Coach } from "../coach/coach.ts";
import { Desk } from "../desk/desk.ts";
import { type EngineOptions, startEngine } from "../engine/engine.ts";
import { remove } from "../files/busy.js";
import { type Files, filesOf, overlay, textOf } from "../files/files.ts";
import { writeFolder } from "../files/folder.ts";
import { realPath } from "../files/real-path.ts";
import { packageRoot } from "../home.js";

export const LAUNCHER = join(packageRoot, "runner", "kata.js");
export const FIXTURE = join(import.meta.dirname, "fixture");
export const jarListing = findChapter(readBook([FIXTURE]), "jar");
export const jar = readChapter(jarListing);

export const startOf = (step: number, texts = {}): Files => overlay(before(jar.steps, step), filesOf(texts));
export const endOf = (step: number, texts = {}): Files => overlay(after(jar.steps, step), filesOf(texts));
export const JAR_CODE = textOf(endOf(2), "jar.ts") ?? "";

/** A spec for the jar, with the usual imports. Its body starts on line 3. */
export const jarSpec = (body: string): string =>
  `import { assert, beforeEach, describe, expect, it, test, vi } from "vitest";\nimport { Jar } from "./jar.ts";\n${body}\n`;

const makeFolder = (): string => realPath(mkdtempSync(join(tmpdir(), "kata-test-")));

export function temporaryFolder(): string {
  const folder = makeFolder();
  onTestFinished(() => remove(folder));
  return folder;
}

export function sharedFolder(): () => string {
  let folder: string;
  beforeAll(() => {
    folder = makeFolder();
    return () => remove(folder);
  });
  return () => folder;
}

/** One engine for a whole test file, since starting it is the slow part. */
export function sharedCoach(options: Partial<EngineOptions> = {}): () => Coach {
  let coach: Coach;
  beforeAll(async () => {
    const root = makeFolder();
    coach = new Coach(await startEngine({ root, afterRun: "reuse", ...options }));
    return () => remove(root);
  });
  afterAll(() => coach.engine.close());
  return () => coach;
}

/** The tests' own environment would tell the runner that npm started it. */
export function plainEnv(extra = {}): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(command|lifecycle|package|execpath|config_user_agent|config_(local_)?prefix)|INIT_CWD|VITEST|CI$|NO_COLOR|FORCE_COLOR)/.test(
        name,
      ),
  );
  return { ...Object.fromEntries(kept), ...extra };
}

function launch(command: string, args: string[], cwd: string, env = {}) {
  const child = spawn(command, args, { cwd, env: plainEnv(env) });
  const heard = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      heard[stream] += text;
    });
  }
  const ended = new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    child.on("error", reject).on("close", (code) => resolve({ code, ...heard }));
  });
  return { child, heard, ended };
}

/** For use outside a test, with a command that ends by itself. */
export const finish = (command: string, args: string[], cwd: string, env = {}) => launch(command, args, cwd, env).ended;

export function start(command: string, args: string[], cwd: string, env = {}) {
  const started = launch(command, args, cwd, env);
  onTestFinished(async () => {
    started.child.kill();
    await started.ended;
  });
  return started;
}

export class Workbook {
  readonly root: string;

  constructor(files: Files = startOf(1), name = "workbook") {
    this.root = join(temporaryFolder(), name);
    cpSync(FIXTURE, this.root, { recursive: true });
    writeFileSync(join(this.root, "package.json"), '{ "type": "module" }');
    writeFolder(this.path("chapters/jar"), files);
  }

  path(path: string): string {
    return join(this.root, path);
  }

  read(path: string): string {
    return readFileSync(this.path(path), "utf8");
  }

  write(path: string, content: string | Uint8Array): void {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    writeFileSync(this.path(path), content);
  }

  edit(path: string, from: string | RegExp, to: string): void {
    const text = this.read(path);
    if (text.replace(from, to) === text) throw new Error(`${from} is not in ${path}`);
    this.write(path, text.replace(from, to));
  }

  desk(): Desk {
    return new Desk(this.root, findChapter(readBook([this.root]), "jar"));
  }

  start(words: string | string[], env = {}) {
    return start(
      process.execPath,
      [LAUNCHER, ...(Array.isArray(words) ? words : words.split(" ").filter(Boolean))],
      this.root,
      env,
    );
  }

  kata(words: string | string[], env = {}) {
    return this.start(words, env).ended;
  }
}
