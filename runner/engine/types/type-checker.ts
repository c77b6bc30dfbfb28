// The real TypeScript compiler, kept alive. It sees the files it is given and the installed packages, nothing else.
import { join } from "node:path";
import {
  type CompilerOptions,
  type Diagnostic,
  flattenDiagnosticMessage,
  type Program,
  type Snapshot,
} from "typescript/async";
import { createFileSystemLayer, createFileSystemWithLib } from "typescript/fs";
import { type Files, filesOf, isSource, textOf } from "../../files/files.ts";
import { Refusal } from "../../files/refusal.ts";
import { packageRoot } from "../../home.js";
import { JobQueue } from "../job-queue.ts";
import { packagesFolder } from "../packages.ts";
import type { OrphanGuard } from "../processes/orphan-guard.ts";
import type { TypeFault } from "../results.ts";
import { TypeServer } from "./type-server.ts";

const ROOT = "/kata";
const LIMIT_MS = 15_000;
/** Each edit is a layer over the last, so now and then they are flattened. */
const MAX_LAYERS = 100;

interface Loaded {
  snapshot: Snapshot;
  program: Program;
  options: CompilerOptions;
  texts: Map<string, string>;
  layers: number;
}

export class TypeChecker {
  readonly #queue = new JobQueue();
  readonly #guard: OrphanGuard;
  #server: TypeServer | undefined;
  #loaded: Loaded | undefined;
  #closed = false;

  constructor(guard: OrphanGuard) {
    this.#guard = guard;
  }

  /** The faults in the files that `wanted` picks, or "gave-up" if their types were too much for the compiler. */
  check(files: Files, wanted: (path: string) => boolean): Promise<TypeFault[] | "gave-up"> {
    return this.#queue.add(async () => {
      if (this.#closed) return "gave-up";
      if (!this.#server || this.#server.dead) {
        this.#server = new TypeServer(this.#guard);
        this.#loaded = undefined;
      }
      try {
        return await this.#server.within(LIMIT_MS, this.#diagnose(this.#server, files, wanted));
      } catch (error) {
        if (error instanceof Refusal) throw error;
        this.#server.kill();
        return "gave-up";
      }
    });
  }

  /** Starts the compiler on the libraries' types, which is most of the work of a first check. */
  warmedUp(): this {
    this.check(filesOf({ "warm-up.ts": 'import { expect } from "vitest"; expect(1).toBe(1);' }), () => true).catch(
      () => undefined,
    );
    return this;
  }

  close(): void {
    this.#closed = true;
    this.#server?.kill();
  }

  async #diagnose(server: TypeServer, files: Files, wanted: (path: string) => boolean): Promise<TypeFault[]> {
    const texts = new Map(
      [...files.keys()].filter(isSource).map((path) => [`${ROOT}/${path}`, textOf(files, path) ?? ""]),
    );
    const roots = [...texts.keys()].filter((path) => /\.[cm]?ts$/.test(path));
    const checked = roots.filter((path) => wanted(path.slice(ROOT.length + 1)));
    const old = this.#loaded;
    this.#loaded = await load(server, old, texts, roots);
    const { program } = this.#loaded;
    if (old && old.snapshot !== this.#loaded.snapshot) old.snapshot.dispose().catch(() => server.kill());
    if (checked.length === 0) return [];
    const [syntax, types] = await Promise.all([
      program.getSyntacticDiagnostics(checked),
      program.getSemanticDiagnostics(checked),
    ]);
    return [...syntax.map((found) => toFault(found, true)), ...types.map((found) => toFault(found, false))];
  }
}

async function load(
  { api }: TypeServer,
  old: Loaded | undefined,
  texts: Map<string, string>,
  rootFiles: string[],
): Promise<Loaded> {
  const samePaths = old?.texts.size === texts.size && [...texts.keys()].every((path) => old.texts.has(path));
  if (old && samePaths && old.layers < MAX_LAYERS) {
    const edited = [...texts].filter(([path, text]) => old.texts.get(path) !== text);
    if (edited.length === 0) return old;
    const snapshot = await old.snapshot.update({ fileSystem: createFileSystemLayer(edited), ensurePrograms: true });
    const program = snapshot.getProgram(old.program.id);
    if (!program) throw new Error("The type checker lost its program.");
    return { ...old, snapshot, program, texts, layers: old.layers + 1 };
  }
  const options = old?.options ?? (await readOptions(api));
  const snapshot = await api.createSnapshot({
    fileSystem: createFileSystemWithLib([...texts], {
      symlinks: { [`${ROOT}/node_modules`]: { target: packagesFolder, host: true } },
    }),
    createPrograms: [{ rootFiles, compilerOptions: { ...options, typeRoots: [`${ROOT}/node_modules/@types`] } }],
  });
  return { snapshot, program: snapshot.operation.createdPrograms[0], options, texts, layers: 0 };
}

async function readOptions(api: TypeServer["api"]): Promise<CompilerOptions> {
  const { options, errors } = await api.parseConfigFile(join(packageRoot, "tsconfig.json"));
  const NO_INPUTS = 18003;
  const error = errors.find(({ code }) => code !== NO_INPUTS);
  if (error) throw new Refusal(`tsconfig.json cannot be used: ${error.text}`);
  return options;
}

function toFault(diagnostic: Diagnostic, syntax: boolean): TypeFault {
  return {
    file: (diagnostic.fileName ?? "").slice(ROOT.length + 1),
    line: (diagnostic.startPosition?.line ?? 0) + 1,
    code: diagnostic.code,
    message: flattenDiagnosticMessage(diagnostic, "\n").replace(/\/kata\/(\w+\/)?/g, "./"),
    syntax,
  };
}
