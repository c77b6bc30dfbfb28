import { realpathSync } from "node:fs";

/** One spelling for each place: no links, no Windows short names, and capitals as the disk has them. */
export function realPath(path: string): string {
  const followed = realpathSync(path);
  try {
    const exact = realpathSync.native(followed);
    // A mapped network drive would become a share's address, where much less works.
    return withCapitalDrive(exact.startsWith("\\\\") ? followed : exact);
  } catch {
    // Some RAM disks and shared folders cannot say.
    return withCapitalDrive(followed);
  }
}

const withCapitalDrive = (path: string): string => path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
