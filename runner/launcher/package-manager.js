// Installs packages with the manager that this workbook uses. Mixing managers in one node_modules breaks it.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { installRoot, isDependency } from "../home.js";
import { readJson } from "./missing-packages.js";

const OTHERS = [
  {
    marks: ["node_modules/.pnpm", "pnpm-lock.yaml"],
    command: ["pnpm", "install", "--force", "--ignore-scripts", "--no-frozen-lockfile"],
  },
  { marks: ["bun.lock", "bun.lockb"], command: ["bun", "install", "--force", "--ignore-scripts"] },
  { marks: ["yarn.lock"], command: ["yarn", "install"] },
];
const NPM_FLAGS = [
  "--include=dev",
  "--include=optional",
  "--ignore-scripts",
  "--no-audit",
  "--no-fund",
  "--no-json",
  "--loglevel=error",
];

/** @returns {string[]} */
export function installCommand() {
  const has = (/** @type {string} */ path) => existsSync(join(installRoot, path));
  const startedBy = (process.env.npm_config_user_agent || "").split("/")[0];
  const other = has("node_modules/.package-lock.json")
    ? undefined
    : OTHERS.find(({ marks }) => marks.some(has)) || OTHERS.find(({ command }) => command[0] === startedBy);
  if (other) return other.command;
  // `npm ci` refuses a lockfile that package.json has moved on from, and would empty a folder that is not ours.
  return ["npm", ...(!isDependency && lockIsCurrent() ? ["ci"] : ["install", "--no-save"]), ...NPM_FLAGS];
}

function lockIsCurrent() {
  const manifest = readJson(join(installRoot, "package.json"));
  const { packages } = readJson(join(installRoot, "package-lock.json"));
  const groups = /** @type {const} */ (["dependencies", "devDependencies", "optionalDependencies"]);
  return packages !== undefined && groups.every((group) => isDeepStrictEqual(manifest[group], packages[""][group]));
}

/**
 * @param {readonly string[]} command
 * @returns {"done" | "failed" | "interrupted" | "absent"}
 */
export function runInstall([name = "npm", ...args]) {
  // The manager's chatter goes to standard error, so that --json output stays clean.
  /** @type {import("node:child_process").SpawnSyncOptions} */
  const options = { cwd: installRoot, stdio: ["ignore", 2, 2] };
  const script = process.env.npm_execpath || "";
  // On Windows each manager is a .cmd script, which only a shell can start.
  const { status, signal, error } =
    name === "npm" && script.endsWith("npm-cli.js")
      ? spawnSync(process.execPath, [script, ...args], options)
      : process.platform === "win32"
        ? spawnSync([name, ...args].join(" "), { ...options, shell: true })
        : spawnSync(name, args, options);
  if (error) return "absent";
  return status === 0 ? "done" : signal ? "interrupted" : "failed";
}
