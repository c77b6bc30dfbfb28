// The flags and environment that a child starts with. A student's submission gets less than a learner's own code.

import { delimiter, join } from "node:path";
import { packageRoot } from "../../home.js";
import { MEMORY_LIMIT_MB } from "../limits.ts";
import { sandboxArguments } from "./sandbox.ts";

export interface Confinement {
  childProcesses: boolean;
  /** The paths of the packages that it may read. */
  libraries: readonly string[];
  /** Set where bubblewrap works: the folders that hold solutions. */
  sandbox?: { hidden: readonly string[] };
}

export interface Launch {
  execPath?: string;
  execArgv: string[];
  env: NodeJS.ProcessEnv;
}

/**
 * The optimiser takes a core to speed up code that will hardly run again, so it is told to wait for hotter code.
 * V8 renames this flag now and then, and will not start with one that it does not know.
 */
const LATE_OPTIMISER: Record<string, string[]> = {
  20: ["--interrupt-budget=1000000"],
  22: ["--invocation-count-for-turbofan=30000"],
  24: ["--invocation-count-for-turbofan=30000"],
};

const COMMON_FLAGS = [
  // A larger nursery spares a short-lived child most of its garbage collections.
  "--min-semi-space-size=8",
  "--single-threaded-gc",
  ...(LATE_OPTIMISER[Number.parseInt(process.versions.node, 10)] ?? []),
  `--max-old-space-size=${MEMORY_LIMIT_MB}`,
  "--experimental-import-meta-resolve",
  "--no-warnings",
];
const VITEST_ENV = { TEST: "true", VITEST: "true", VITEST_MODE: "RUN", NODE_ENV: "test", NO_COLOR: "1" };

interface Places {
  build: string;
  scratch: string;
  temp: string;
  packages: readonly string[];
}

export function launchFor({ build, scratch, temp, packages }: Places, confinement?: Confinement): Launch {
  // `require` looks upwards from the spec, and scratch space is not always inside the workbook.
  const common = { ...VITEST_ENV, NODE_PATH: packages.join(delimiter) };
  if (!confinement) {
    const { FORCE_COLOR: _colour, NODE_OPTIONS: _options, ...env } = process.env;
    return { execArgv: COMMON_FLAGS, env: { ...env, ...common } };
  }
  const knows = (flag: string): boolean => process.allowedNodeEnvironmentFlags.has(flag);
  const readable = [scratch, build, join(packageRoot, "package.json"), ...confinement.libraries];
  const { PATH, SystemRoot } = process.env;
  const { sandbox } = confinement;
  return {
    execPath: sandbox && "bwrap",
    // The flags apply inside the sandbox too, so that a mark does not depend on whether there is one.
    execArgv: [
      ...(sandbox ? sandboxArguments({ readable: readable.slice(1), writable: scratch, ...sandbox }) : []),
      ...COMMON_FLAGS,
      knows("--permission") ? "--permission" : "--experimental-permission",
      ...readable.map((path) => `--allow-fs-read=${path}`),
      `--allow-fs-write=${scratch}`,
      ...(confinement.childProcesses ? ["--allow-child-process"] : []),
      // Chapters start servers on loopback, and Node has no finer switch than this.
      ...(knows("--allow-net") ? ["--allow-net"] : []),
    ],
    env: { ...common, PATH, SystemRoot, HOME: temp, USERPROFILE: temp, TMPDIR: temp, TEMP: temp, TMP: temp },
  };
}
