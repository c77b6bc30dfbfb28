// Checks Node and installs the locked dependencies on first use. It runs before any of them exist.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDependency, packageRoot } from "./home.js";

/** @typedef {"dependencies" | "devDependencies"} Group */

/** @param {Group[]} groups The parts of package.json that the caller is about to use. */
export function prepare(...groups) {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
    stop(`Kata Workbook needs Node 20.19+ or 22.12+, and this is ${process.versions.node}. Get one from nodejs.org.`);
  }
  if (isDependency || !existsSync(join(packageRoot, "package-lock.json"))) return;
  if (!groups.every(isInstalled)) install();
}

/**
 * npm writes its hidden lockfile last, so an install that was cut short does not count.
 * @param {Group} group
 * @returns {boolean}
 */
function isInstalled(group) {
  /** @param {string} file */
  const packagesIn = (file) => JSON.parse(readFileSync(join(packageRoot, file), "utf8")).packages;
  try {
    const locked = packagesIn("package-lock.json");
    const installed = packagesIn("node_modules/.package-lock.json");
    return Object.keys(locked[""][group])
      .map((name) => `node_modules/${name}`)
      .every((path) => installed[path].version === locked[path].version);
  } catch (_missing) {
    return false;
  }
}

function install() {
  console.error("Installing the workbook's dependencies. This happens once.");
  const args = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--no-json", "--loglevel=error"];
  const npm = process.env.npm_execpath || "";
  // npm's chatter goes to standard error, so that --json output stays clean.
  /** @type {import("node:child_process").SpawnSyncOptions} */
  const options = { cwd: packageRoot, stdio: ["ignore", 2, 2] };
  const { status } = npm.endsWith("npm-cli.js")
    ? spawnSync(process.execPath, [npm, ...args], options)
    : spawnSync("npm", args, { ...options, shell: process.platform === "win32" });
  if (status !== 0) stop("The dependencies could not be installed. Check your connection, then run `npm ci`.");
}

/** @param {string} message */
function stop(message) {
  console.error(message);
  process.exit(2);
}

const script = process.argv[1];
if (script && existsSync(script) && realpathSync(script) === fileURLToPath(import.meta.url)) {
  prepare("dependencies", "devDependencies");
}
