// Vitest's main process, kept alive. It supplies the config that children run under, and compiles each
// distinct file once: by its text, so no result can be stale and every planted bug shares the work.
import { extname, join, posix } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { normalizePath, type Plugin } from "vite";
import type { SerializedConfig } from "vitest";
import { createVitest } from "vitest/node";
import * as z from "zod/mini";
import { type Files, isScript, isSource, textOf } from "../../files/files.ts";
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

interface Compiled {
  module: CompiledModule;
  helpers: readonly string[];
}

/** These plugins would search the disk on a chapter's behalf. The child resolves imports itself. */
const DISK_PLUGINS = /import-analysis|dynamic-import-vars|import-glob|vite:worker|vite:asset/;

/** The compiler imports these for syntax that Node lacks, such as `using`. Vite has them built in. */
const HELPER = /@oxc-project\/runtime/;

/** `scratch` is a folder whose path Vite can make sense of. */
export async function startCompiler(scratch: string): Promise<Compiler> {
  const root = normalizePath(scratch);
  // Every file is compiled under this name, which is not on the disk.
  const nowhere = `${root}/nowhere/module`;
  let current = "";
  const source: Plugin = {
    name: "kata:source",
    enforce: "pre",
    resolveId: (id) => (id.startsWith(nowhere) ? id : undefined),
    load: (id) => (id.startsWith(nowhere) ? current : undefined),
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
  for (const plugin of environment.plugins.filter(({ name }) => name.startsWith("builtin:")))
    passOver(plugin, (id) => id.startsWith(nowhere) && isScript(id));
  const compiled = new LruCache<Promise<Compiled>>(300);
  const queue = new JobQueue();

  const transform = async (url: string, name: string, text: string): Promise<Compiled> => {
    current = text;
    environment.moduleGraph.invalidateAll();
    try {
      const result = await environment.transformRequest(url);
      const map = Buffer.from(JSON.stringify({ ...result?.map, sources: [name], sourcesContent: [] })).toString(
        "base64",
      );
      const link = result?.map?.mappings ? `\n//# source${"MappingURL"}=data:application/json;base64,${map}\n` : "";
      return {
        module: { code: `${result?.code ?? ""}${link}` },
        helpers: result?.deps?.filter((name) => HELPER.test(name)) ?? [],
      };
    } catch (error) {
      return { module: syntaxError(error, nowhere), helpers: [] };
    }
  };

  return {
    config: vitest.getRootProject().serializedConfig,
    async compile(files) {
      const modules = new Map<string, CompiledModule>();
      const add = async (path: string, url: string, text: string): Promise<void> => {
        const name = posix.basename(path);
        const { module, helpers } = await compiled.remember(`${name}\0${url}\0${text}`, () =>
          queue.add(() => transform(url, name, text)),
        );
        modules.set(path, module);
        for (const helper of helpers) if (!modules.has(helper)) await add(helper, helper, "");
      };
      for (const path of [...files.keys()].filter(isSource))
        await add(path, nowhere + extname(path), textOf(files, path) ?? "");
      return modules;
    },
    close: () => vitest.close(),
  };
}

/** A native plugin has nothing to do with a script, yet each call waits for another thread, and so for a free core. */
function passOver(plugin: Plugin, unwanted: (id: string) => boolean): void {
  for (const [name, idAt] of [
    ["load", 0],
    ["transform", 1],
  ] as const) {
    const hook: unknown = plugin[name];
    const [holder, key] = hook instanceof Object && "handler" in hook ? [hook, "handler"] : [plugin, name];
    const handler: unknown = Reflect.get(holder, key);
    if (typeof handler !== "function") continue;
    const apply = (call: typeof handler, self: unknown, args: string[]): unknown =>
      unwanted(args[idAt] ?? "") ? null : Reflect.apply(call, self, args);
    Reflect.set(holder, key, new Proxy(handler, { apply }));
  }
}

const located = z.object({ message: z.string(), loc: z.optional(z.object({ line: z.number() })) });
const parseErrors = z.object({ errors: z.array(located) });

function syntaxError(error: unknown, nowhere: string): CompiledModule {
  const first = parseErrors.safeParse(error).data?.errors[0] ?? located.safeParse(error).data;
  const [summary = ""] = stripVTControlCharacters(first?.message ?? String(error)).split("\n");
  return { syntaxError: summary.replace(/^\[\w+\] /, "").replaceAll(nowhere, "module"), line: first?.loc?.line ?? 1 };
}
