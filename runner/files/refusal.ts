/** Bad input or a bad set-up. Its message is all that the user sees, and the exit code is 2. */
export class Refusal extends Error {}

/** This machine cannot run tests at all. It says nothing of anybody's work, so it must never cost a mark. */
export class MachineTrouble extends Refusal {}

const DISK_TROUBLE: Record<string, string> = {
  ENOSPC: "the disk is full",
  EDQUOT: "your disk quota is used up",
  EFBIG: "the system's limit on file size was reached",
  EROFS: "the disk is read-only",
  EACCES: "permission was denied, so it may be read-only",
  EPERM: "permission was denied, so it may be read-only",
  EMFILE: "too many files are open",
  ENFILE: "too many files are open",
  EBUSY: "another program is holding it",
  EISDIR: "it is a folder, and a file was expected",
  ENOTDIR: "part of that path is a file, and a folder was expected",
  EEXIST: "something else already has that name",
  ENOENT: "it does not exist",
  ELOOP: "it is a link that leads back to itself",
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** Any error in plain words, without a stack trace. */
export function explainError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const trouble = DISK_TROUBLE[errorCode(error) ?? ""];
  if (!trouble) return error.message;
  const path = "path" in error && typeof error.path === "string" ? error.path : "the workbook's folder";
  return `Could not use ${path}: ${trouble}. None of your work was lost.`;
}

/** Several things wrong with one input, so that they can all be mended in one go. */
export class Refusals extends Refusal {
  readonly causes: readonly string[];

  constructor(all: readonly Refusal[]) {
    const causes = [...new Set(all.flatMap((one) => (one instanceof Refusals ? one.causes : one.message)))];
    super(causes.join("\n"));
    this.causes = causes;
  }
}
