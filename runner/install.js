// Checks Node, and installs whatever packages are missing. It runs before any of them exist.
import { existsSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { remove } from "./files/busy.js";
import { installRoot, isDependency } from "./home.js";
import { whatIsMissing } from "./launcher/missing-packages.js";
import { installCommand, runInstall } from "./launcher/package-manager.js";

/** It stays behind if an install is cut short, when the packages may look whole and not be. */
const UNFINISHED = join(installRoot, ".kata-installing");

/** @param {import("./launcher/missing-packages.js").Group[]} groups What the caller is about to use. */
export function prepare(...groups) {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (process.versions.bun || process.versions.deno) {
    stop("Kata Workbook runs on Node. Any package manager may start it, but not with --bun. Get Node from nodejs.org.");
  }
  if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
    stop(`Kata Workbook needs Node 20.19+ or 22.12+, and this is ${process.versions.node}. Get one from nodejs.org.`);
  }
  if (process.versions.pnp) {
    stop("Kata Workbook needs a node_modules folder. Put `nodeLinker: node-modules` in .yarnrc.yml, and run `yarn`.");
  }
  const missing = existsSync(UNFINISHED) ? "The last install did not finish." : whatIsMissing(groups);
  if (missing) install(missing, groups);
}

/**
 * @param {string} why
 * @param {import("./launcher/missing-packages.js").Group[]} groups
 */
function install(why, groups) {
  const command = installCommand();
  const typed = `\`${command.slice(0, 2).join(" ")}\``;
  const first = !isDependency && !existsSync(join(installRoot, "node_modules"));
  console.error(
    first
      ? "Installing the workbook's dependencies. This happens once."
      : `${why} Installing the workbook's dependencies again.`,
  );
  try {
    writeFileSync(UNFINISHED, "");
  } catch (_unwritable) {
    stop(
      `The dependencies cannot be installed, because ${installRoot} cannot be written to. Copy it somewhere that can.`,
    );
  }
  const outcome = runInstall(command);
  if (outcome !== "interrupted") remove(UNFINISHED);
  if (outcome === "absent")
    stop(`${command[0]} is not installed. Install it, or delete node_modules and run \`npm install\`.`);
  if (outcome !== "done") stop(`The dependencies could not be installed: ${typed} failed, and says why above.`);
  const still = whatIsMissing(groups);
  if (still)
    stop(`${still} ${typed} did not bring it. Delete node_modules, and install again with optional packages allowed.`);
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
