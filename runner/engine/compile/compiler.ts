// Vitest's main process, kept alive. It supplies the config that children run under, and compiles each
// distinct file once: by its text, so no result can be stale and every planted bug shares the work.
import { extname, join, posix } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { normalizePath, type Plugin } from "vite";
import type { SerializedConfig } from "vitest";
import { createVitest } from "vitest/node";
import * as z from "zod/mini";
import { type Files, isSource, textOf } from "../../files/files.ts";
import { packageRoot } from "../../home.js";
import type { CompiledModule } from "../child/requests.ts";
import { JobQueue } from "../job-queue.ts";
import { LruCache } from "../lru-cache.ts";
import { silence } from "../silent-stream.ts";

export interface Compiler {
  config: SerializedConfig;
  compile(files: Files): Promise<Map<string, CompiledModule>>;
  close(): Promise<void>;
}

const root = normalizePath(join(packageRoot, "runner", "engine"));
/** Every file is compiled under this name, which is not on the disk. */
const NOWHERE = `${root}/nowhere/module`;
/** These plugins would search the disk on a chapter's behalf. The child resolves imports itself. */
const DISK_PLUGINS = /import-analysis|dynamic-import-vars|import-glob|vite:worker|vite:asset/;

export async function startCompiler(): Promise<Compiler> {
  let current = "";
  const source: Plugin = {
    name: "kata:source",
    enforce: "pre",
    resolveId: (id) => (id.startsWith(NOWHERE) ? id : undefined),
    load: (id) => (id.startsWith(NOWHERE) ? current : undefined),
  };
  const vitest = await createVitest(
    "test",
    {
      config: false,
      root,
      watch: false,
      cache: false,
      reporters: [{}],
      allowOnly: true,
      passWithNoTests: true,
      disableConsoleIntercept: true,
      // The child keeps its own time limit, which also covers code that never yields.
      testTimeout: 0,
      hookTimeout: 0,
      // A snapshot written in scratch space would always match.
      update: "none",
    },
    {
      plugins: [source],
      tsconfig: join(packageRoot, "tsconfig.json"),
      logLevel: "silent",
      envDir: false,
      css: { postcss: {} },
    },
    { stdout: silence, stderr: silence },
  );
  const environment = vitest.vite.environments.ssr;
  for (const plugin of environment.plugins.filter(({ name }) => DISK_PLUGINS.test(name))) plugin.transform = () => null;
  const compiled = new LruCache<Promise<CompiledModule>>(300);
  const queue = new JobQueue();

  const transform = async (name: string, text: string): Promise<CompiledModule> => {
    current = text;
    environment.moduleGraph.invalidateAll();
    try {
      const result = await environment.transformRequest(NOWHERE + extname(name));
      const map = Buffer.from(JSON.stringify({ ...result?.map, sources: [name], sourcesContent: [] })).toString(
        "base64",
      );
      const link = result?.map?.mappings ? `\n//# source${"MappingURL"}=data:application/json;base64,${map}\n` : "";
      return { code: `${result?.code ?? ""}${link}` };
    } catch (error) {
      return syntaxError(error);
    }
  };

  return {
    config: vitest.getRootProject().serializedConfig,
    async compile(files) {
      const modules = new Map<string, CompiledModule>();
      for (const path of [...files.keys()].filter(isSource)) {
        const name = posix.basename(path);
        const text = textOf(files, path) ?? "";
        modules.set(path, await compiled.remember(`${name}\0${text}`, () => queue.add(() => transform(name, text))));
      }
      return modules;
    },
    close: () => vitest.close(),
  };
}

const located = z.object({ message: z.string(), loc: z.optional(z.object({ line: z.number() })) });
const parseErrors = z.object({ errors: z.array(located) });

function syntaxError(error: unknown): CompiledModule {
  const first = parseErrors.safeParse(error).data?.errors[0] ?? located.safeParse(error).data;
  const [summary = ""] = stripVTControlCharacters(first?.message ?? String(error)).split("\n");
  return { syntaxError: summary.replace(/^\[\w+\] /, "").replaceAll(NOWHERE, "module"), line: first?.loc?.line ?? 1 };
}
