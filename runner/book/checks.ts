// Tells a step's generated checks and signatures from its other files. They are never handed out.
import { type Files, pick, textOf } from "../files/files.ts";
import type { Step } from "./chapter.ts";

/** The ending alone would not do: a chapter may have code of its own in health.check.ts. */
export const isCheck = (files: Files, path: string): boolean =>
  /\.(check|types)\.ts$/.test(path) && /["']kata\/(checks|signatures)["']/.test(textOf(files, path) ?? "");

/** Whoever copies a step's folder from solutions/ brings its checks along, and they are no part of their work. */
export const withoutChecks = (files: Files): Files => pick(files, (path) => !isCheck(files, path));

export const checkFile = ({ folder }: Step): string => `${folder}.check.ts`;
export const signatureFile = ({ folder }: Step): string => `${folder}.types.ts`;
