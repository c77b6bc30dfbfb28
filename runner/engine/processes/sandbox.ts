// Bubblewrap, where it works: a child then has a network, processes and a file system of its own, and so has
// everything that it starts.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { packageRoot } from "../../home.js";

/** Programs and their libraries, and the little of /etc that they need to start. */
const SYSTEM = [
  ...["/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/nix/store"],
  ...["alternatives", "ld.so.cache", "hosts", "nsswitch.conf", "localtime", "passwd", "group"].map(
    (name) => `/etc/${name}`,
  ),
];

export interface Visible {
  /** A path may end in a wildcard, as it does for Node's permission flags. */
  readable: readonly string[];
  writable: string;
  /** The workbook and the runner may lie inside a system folder, and hold the solutions. */
  hidden: readonly string[];
}

const inSystem = (path: string): boolean => SYSTEM.some((folder) => path.startsWith(folder + sep));

function expand(path: string): string[] {
  if (!path.endsWith("*")) return [path];
  const [folder, stem] = [dirname(path), basename(path).slice(0, -1)];
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => name.startsWith(stem)).map((name) => join(folder, name));
}

function mount(path: string): string[] {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return [];
  return stats.isSymbolicLink() && !path.startsWith("/etc/")
    ? ["--symlink", readlinkSync(path), path]
    : ["--ro-bind-try", path, path];
}

/** The arguments to `bwrap` that go before Node's own. */
export function sandboxArguments({ readable, writable, hidden }: Visible): string[] {
  const node = realpathSync(process.execPath);
  return [
    ...["--unshare-all", "--die-with-parent", "--cap-drop", "ALL", "--proc", "/proc", "--dev", "/dev"],
    ...SYSTEM.flatMap(mount),
    ...[...new Set(hidden)].filter(inSystem).flatMap((path) => ["--tmpfs", path]),
    ...["--ro-bind", node, node],
    ...[...new Set(readable.flatMap(expand))].flatMap(mount),
    ...["--bind", writable, writable, "--remount-ro", "/", "--chdir", writable],
    node,
  ];
}

/** It may be missing, or forbidden its namespaces, as it is in most containers. */
export function sandboxWorks(scratch: string): boolean {
  if (process.platform !== "linux" || process.env.KATA_SANDBOX === "off") return false;
  // The memory limit has to find the child behind bubblewrap's own processes.
  if (!existsSync(`/proc/${process.pid}/task/${process.pid}/children`)) return false;
  const trial = sandboxArguments({ readable: [], writable: scratch, hidden: [packageRoot] });
  return spawnSync("bwrap", [...trial, "--version"], { stdio: "ignore", timeout: 20_000 }).status === 0;
}
