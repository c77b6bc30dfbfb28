// The real TypeScript compiler, kept alive. It sees the files it is given and the installed packages, nothing else.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import {
  type CompilerOptions,
  type Diagnostic,
  flattenDiagnosticMessage,
  type Program,
  type Snapshot,
} from "typescript/async";
import { createFileSystemLayer, createFileSystemWithLib } from "typescript/fs";
import { tidyAway } from "../../files/busy.js";
import { type Files, filesOf, isSource, textOf } from "../../files/files.ts";
import { MachineTrouble, Refusal } from "../../files/refusal.ts";
import { packageRoot } from "../../home.js";
import { JobQueue } from "../job-queue.ts";
import type { OrphanGuard } from "../processes/orphan-guard.ts";
import type { TypeFault } from "../results.ts";
import { affectedBy } from "./affected.ts";
import { TypeServer } from "./type-server.ts";

/** Deep enough for each folder of packages to have a level of its own to be found at. */
const ROOT = "/kata/kata/kata/kata/kata";
const SIGNATURES = "kata signatures.d.ts";
const LIMIT_MS = 15_000;
/** A virus scanner reads every library the first time. */
const START_LIMIT_MS = 120_000;
/** Each edit is a layer over the last, so now and then they are flattened. */
const MAX_LAYERS = 100;

interface Loaded {
  snapshot: Snapshot;
  program: Program;
  options: CompilerOptions;
  texts: Map<string, string>;
  layers: number;
  /** Files that had no fault, and that no edit since could have affected. */
  clean: Set<string>;
}

export class TypeChecker {
  readonly #queue = new JobQueue();
  readonly #guard: OrphanGuard;
  readonly #packages: readonly string[];
  readonly #working: Promise<void>;
  readonly #signatures = readFileSync(join(packageRoot, "runner", "engine", "checks", "signatures.d.ts"), "utf8");
  #server: TypeServer | undefined;
  #loaded: Loaded | undefined;
  #closed = false;

  /** `packages` are the node_modules folders to look in, nearest first. */
  constructor(guard: OrphanGuard, packages: readonly string[]) {
    this.#guard = guard;
    this.#packages = packages;
    // The libraries' types are most of the work of a first check, so they are started on at once.
    const sample = filesOf({
      "warm-up.ts": 'import { expect } from "vitest"; expect(1).toBe(1);',
    });
    this.#working = this.#attempt(sample, () => true, START_LIMIT_MS).then((faults) => {
      if (faults !== "gave-up" && faults.length === 0) return;
      const cause = faults === "gave-up" ? "It stopped, or never started." : faults[0]?.message;
      throw new MachineTrouble(
        `The type checker does not work here. ${cause}\nDelete node_modules, and install the packages again.`,
      );
    });
    this.#working.catch(() => undefined);
  }

  /** The faults in the files that `wanted` picks, or "gave-up" if their types were too much for the compiler. */
  async check(files: Files, wanted: (path: string) => boolean): Promise<TypeFault[] | "gave-up"> {
    await this.#working;
    return this.#attempt(files, wanted, LIMIT_MS);
  }

  #attempt(files: Files, wanted: (path: string) => boolean, limitMs: number): Promise<TypeFault[] | "gave-up"> {
    return this.#queue.add(async () => {
      if (this.#closed) return "gave-up";
      if (!this.#server || this.#server.dead) {
        this.#server = new TypeServer(this.#guard);
        this.#loaded = undefined;
      }
      try {
        return await this.#server.within(limitMs, this.#diagnose(this.#server, files, wanted));
      } catch (error) {
        if (error instanceof Refusal) throw error;
        this.#server.kill();
        return "gave-up";
      }
    });
  }

  /**
   * Collects the compiler's garbage while nobody is waiting, so that the next check reuses that memory. Getting more from
   * the system is a third of a small check. Asking for a heap profile, which goes in `scratch`, is the API's only way.
   */
  collectGarbage(scratch: string): void {
    if (this.#server && !this.#server.dead)
      this.#server.api.debug.saveHeapProfile(scratch).then(tidyAway, () => undefined);
  }

  close(): void {
    this.#closed = true;
    this.#server?.kill();
  }

  async #diagnose(server: TypeServer, files: Files, wanted: (path: string) => boolean): Promise<TypeFault[]> {
    const texts = new Map(
      [...files.keys()].filter(isSource).map((path) => [`${ROOT}/${path}`, textOf(files, path) ?? ""]),
    );
    texts.set(`${ROOT}/${SIGNATURES}`, this.#signatures);
    const roots = [...texts.keys()].filter((path) => /\.([cm]?ts|tsx)$/.test(path));
    const old = this.#loaded;
    this.#loaded = await load(server, old, texts, roots, this.#packages);
    const { program, clean } = this.#loaded;
    const checked = roots.filter(
      (path) => !path.endsWith(SIGNATURES) && !clean.has(path) && wanted(path.slice(ROOT.length + 1)),
    );
    if (old && old.snapshot !== this.#loaded.snapshot) old.snapshot.dispose().catch(() => server.kill());
    if (checked.length === 0) return [];
    const [syntax, types] = await Promise.all([
      program.getSyntacticDiagnostics(checked),
      program.getSemanticDiagnostics(checked),
    ]);
    const faulty = new Set([...syntax, ...types].map(({ fileName }): string | undefined => fileName));
    // A fault that is put down to some other file, or to none, might have come from any of them.
    if ([...faulty].every((name) => name && checked.includes(name)))
      for (const path of checked) if (!faulty.has(path)) clean.add(path);
    return [...syntax.map((found) => toFault(found, true)), ...types.map((found) => toFault(found, false))];
  }
}

async function load(
  { api }: TypeServer,
  old: Loaded | undefined,
  texts: Map<string, string>,
  rootFiles: string[],
  packages: readonly string[],
): Promise<Loaded> {
  const samePaths = old?.texts.size === texts.size && [...texts.keys()].every((path) => old.texts.has(path));
  if (old && samePaths && old.layers < MAX_LAYERS) {
    const edited = [...texts].filter(([path, text]) => old.texts.get(path) !== text);
    if (edited.length === 0) return old;
    const snapshot = await old.snapshot.update({ fileSystem: createFileSystemLayer(edited), ensurePrograms: true });
    const program = snapshot.getProgram(old.program.id);
    if (!program) throw new Error("The type checker lost its program.");
    const affected = affectedBy(old.texts, texts);
    const clean = new Set([...old.clean].filter((path) => !affected.has(path)));
    return { ...old, snapshot, program, texts, layers: old.layers + 1, clean };
  }
  const options = old?.options ?? (await readOptions(api));
  const links = packages.map(
    (target, up) => [posix.join(ROOT, "../".repeat(up), "node_modules"), { target, host: true }] as const,
  );
  const typeRoots = links.map(([link]) => `${link}/@types`);
  const snapshot = await api.createSnapshot({
    fileSystem: createFileSystemWithLib([...texts], {
      symlinks: Object.fromEntries(links),
    }),
    createPrograms: [{ rootFiles, compilerOptions: { ...options, typeRoots } }],
  });
  return { snapshot, program: snapshot.operation.createdPrograms[0], options, texts, layers: 0, clean: new Set() };
}

async function readOptions(api: TypeServer["api"]): Promise<CompilerOptions> {
  const { options, errors } = await api.parseConfigFile(join(packageRoot, "tsconfig.json"));
  const NO_INPUTS = 18003;
  const error = errors.find(({ code }) => code !== NO_INPUTS);
  if (error) throw new MachineTrouble(`tsconfig.json cannot be used: ${error.text}`);
  return options;
}

function toFault(diagnostic: Diagnostic, syntax: boolean): TypeFault {
  return {
    file: (diagnostic.fileName ?? "").slice(ROOT.length + 1),
    line: (diagnostic.startPosition?.line ?? 0) + 1,
    code: diagnostic.code,
    message: flattenDiagnosticMessage(diagnostic, "\n").replace(/(\/kata)+\/(\w+\/)?/g, "./"),
    syntax,
  };
}
