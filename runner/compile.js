// Compiles the runner once per change to its source. Loader hooks such as tsx's more than double the time
// that Vitest takes to import, and cannot run in a child under Node's permission flags.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { crc32 } from "node:zlib";
import { tidyAway, whenFree } from "./files/busy.js";
import { packageRoot } from "./home.js";

const source = join(packageRoot, "runner");
const DAY_MS = 86_400_000;

/** @returns {Promise<typeof import("./cli/main.ts")>} */
export async function loadCli() {
  const build = await compile(packageRoot).catch(() => undefined);
  if (build) return import(pathToFileURL(join(build, "main.mjs")).href);
  // There is nowhere to keep a build, as on a read-only disk. The source runs too, only slower.
  (await import("tsx/esm/api")).register();
  return import(pathToFileURL(join(source, "cli", "main.ts")).href);
}

/**
 * @param {string} root Builds are kept in its .kata folder.
 * @returns {Promise<string>} The folder that holds main.mjs, child.mjs, checks.mjs and guard.mjs.
 */
export async function compile(root) {
  const builds = join(root, ".kata", "build");
  const build = join(builds, sourceStamp());
  if (existsSync(build)) return build;

  mkdirSync(builds, { recursive: true });
  for (const old of readdirSync(builds).map((name) => join(builds, name))) {
    // A younger build may belong to a runner that is still open.
    const age = Date.now() - (statSync(old, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (age > DAY_MS) tidyAway(old);
  }
  const draft = mkdtempSync(join(builds, "draft-"));
  try {
    await bundle(draft);
    // Another runner may have got there first.
    whenFree(() => existsSync(build) || renameSync(draft, build));
  } catch (error) {
    if (!existsSync(build)) throw error;
  } finally {
    tidyAway(draft);
  }
  return build;
}

/** @returns {string} */
function sourceStamp() {
  const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((name) => /\.[jt]s$/.test(name));
  const stamps = [...files, join("..", "package.json")].map((name) => {
    const { size, mtimeMs } = statSync(join(source, name));
    return `${name} ${size} ${mtimeMs}`;
  });
  return crc32([packageRoot, import.meta.resolve("vitest"), ...stamps].join("\n")).toString(36);
}

/** @param {string} outdir */
async function bundle(outdir) {
  const esbuild = await import("esbuild");
  await esbuild.build({
    absWorkingDir: source,
    entryPoints: {
      main: "cli/main.ts",
      child: "engine/child/main.ts",
      checks: "engine/checks/index.ts",
      guard: "engine/processes/orphan-guard-main.ts",
    },
    outdir,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    logLevel: "silent",
    define: { VITEST_URL: JSON.stringify(import.meta.resolve("vitest")) },
    // Some bundled libraries are CommonJS, and require Node's own modules.
    banner: {
      js: 'import { createRequire as __require_from } from "node:module"; const require = __require_from(import.meta.url);',
    },
    plugins: [{ name: "unbundled", setup: leaveUnbundled }],
  });
  await esbuild.stop();
}

/**
 * These find other files from their own place, so they are imported from where they really are. A confined child may not look through a linked node_modules.
 * @param {import("esbuild").PluginBuild} build
 */
function leaveUnbundled(build) {
  build.onResolve({ filter: /^(vitest|vite|prompts)(\/|$)/ }, ({ path }) => ({
    path: import.meta.resolve(path),
    external: true,
  }));
  build.onResolve({ filter: /\.\.\/(home|compile|lib\/getExePath)\.js$/ }, ({ path, resolveDir }) => ({
    path: pathToFileURL(join(resolveDir, path)).href,
    external: true,
  }));
}
