// Whether the packages that the runner needs are installed, whoever installed them, and for whichever system.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { packageRoot } from "../home.js";

/** @typedef {"dependencies" | "devDependencies"} Group */
/** @typedef {Partial<Record<Group | "optionalDependencies", Record<string, string>>> & { version?: string }} Manifest */

/** Each of these ends in a package that has a separate binary for every system. */
const NATIVE = [["esbuild"], ["typescript"], ["vite", "rolldown"]];

/**
 * @param {readonly Group[]} groups
 * @returns {string | undefined} The first thing that is wrong, as a sentence.
 */
export function whatIsMissing(groups) {
  const manifest = readJson(join(packageRoot, "package.json"));
  const lock = readJson(join(packageRoot, "package-lock.json"));
  for (const group of groups) {
    // A learner may have added packages of their own. One of those must not keep the runner from starting.
    const locked = lock.packages ? lock.packages[""][group] : undefined;
    for (const [name, range] of Object.entries(manifest[group] || {})) {
      if (locked && !locked[name]) continue;
      const { version } = manifestIn(locate(name, packageRoot));
      if (!version) return `${name} is not installed.`;
      if (!satisfies(version, range)) return `${name} ${range} is needed, and ${version} is installed.`;
    }
  }
  const lacking = NATIVE.find((chain) => !hasBinary(chain));
  return (
    lacking &&
    `The build of ${lacking[lacking.length - 1]} for ${process.platform} on ${process.arch} is not installed.`
  );
}

/** @param {readonly string[]} chain */
function hasBinary(chain) {
  const folder = chain.reduce(
    (/** @type {string | undefined} */ from, name) => from && locate(name, from),
    packageRoot,
  );
  if (!folder) return false;
  const musl = existsSync("/etc/alpine-release");
  const builds = Object.keys(manifestIn(folder).optionalDependencies || {}).filter(
    (name) => name.includes(`${process.platform}-${process.arch}`) && !(musl && name.endsWith("-gnu")),
  );
  return builds.length === 0 || builds.some((name) => locate(name, folder));
}

/**
 * Looks as Node would, but without its cache, which would outlast an install.
 * @param {string} name
 * @param {string} from
 * @returns {string | undefined}
 */
function locate(name, from) {
  const folder = join(from, "node_modules", name);
  if (existsSync(join(folder, "package.json"))) return realpathSync(folder);
  return dirname(from) === from ? undefined : locate(name, dirname(from));
}

/**
 * Only the two kinds of range that package.json uses are understood. Any other is taken on trust.
 * @param {string} version
 * @param {string} range
 */
function satisfies(version, range) {
  if (/^\d+\.\d+\.\d+$/.test(range)) return version === range;
  if (!/^\^\d+\.\d+\.\d+$/.test(range)) return true;
  const least = range.slice(1);
  const series = least.replace(/^(0\.\d+\.|\d+\.).*/, "$1");
  const rank = (/** @type {string} */ text) => text.replace(/\d+/g, (digits) => digits.padStart(9, "0"));
  return version.startsWith(series) && rank(version) >= rank(least);
}

/**
 * @param {string | undefined} folder
 * @returns {Manifest}
 */
const manifestIn = (folder) => (folder ? readJson(join(folder, "package.json")) : {});

/**
 * Empty for a file that is missing or damaged.
 * @param {string} file
 * @returns {Manifest & { packages?: { "": Manifest } }}
 */
export function readJson(file) {
  try {
    return JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
  } catch (_unreadable) {
    return {};
  }
}
