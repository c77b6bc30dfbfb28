// The flags and environment that a child starts with. A student's submission gets less than a learner's own code.
import { packageRoot } from "../../home.js";
import { MEMORY_LIMIT_MB } from "../limits.ts";
import { libraryFolders } from "../packages.ts";

export interface Confinement {
  childProcesses: boolean;
}

export interface Launch {
  execArgv: string[];
  env: NodeJS.ProcessEnv;
}

// A larger nursery spares a short-lived child most of its garbage collections.
const COMMON_FLAGS = [
  "--min-semi-space-size=8",
  `--max-old-space-size=${MEMORY_LIMIT_MB}`,
  "--experimental-import-meta-resolve",
  "--no-warnings",
];
const VITEST_ENV = { TEST: "true", VITEST: "true", VITEST_MODE: "RUN", NODE_ENV: "test", NO_COLOR: "1" };

export function launchFor(build: string, scratch: string, temp: string, confinement?: Confinement): Launch {
  if (!confinement) {
    const { FORCE_COLOR: _colour, NODE_OPTIONS: _options, ...env } = process.env;
    return { execArgv: COMMON_FLAGS, env: { ...env, ...VITEST_ENV } };
  }
  const knows = (flag: string): boolean => process.allowedNodeEnvironmentFlags.has(flag);
  const readable = [scratch, build, `${packageRoot}/package.json`, ...libraryFolders()];
  const { PATH, SystemRoot } = process.env;
  return {
    execArgv: [
      ...COMMON_FLAGS,
      knows("--permission") ? "--permission" : "--experimental-permission",
      ...readable.map((path) => `--allow-fs-read=${path}`),
      `--allow-fs-write=${scratch}`,
      ...(confinement.childProcesses ? ["--allow-child-process"] : []),
      // Chapters start servers on loopback, and Node has no finer switch than this.
      ...(knows("--allow-net") ? ["--allow-net"] : []),
    ],
    env: { ...VITEST_ENV, PATH, SystemRoot, HOME: temp, USERPROFILE: temp, TMPDIR: temp, TEMP: temp, TMP: temp },
  };
}
