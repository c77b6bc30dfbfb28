// In a dojo or an open step nobody has said which files are code, so it is read from the files themselves.
import { type Files, isScript, isSpec, overlay, pick, textOf } from "../../files/files.ts";
import { importedFrom } from "../../files/reach.ts";

const TESTING_IMPORT = /(from|import)\s*["'](vitest|fast-check)\b/;
const TESTING_NAME =
  /(^|[/._-])(tests?|testing|specs?|fakes?|stubs?|mocks?|spy|spies|doubles?|fixtures?|(test)?(helpers?|utils?))([/._-]|(?=[A-Z]))|^(fake|stub|mock|test)[A-Z]/;

/** A script is a test helper if it looks like one, and no code imports it. */
export function ownCode(files: Files): Files {
  const scripts = pick(files, (path) => isScript(path) && !isSpec(path) && !/\.(test|spec|d)\.\w+$/.test(path));
  const plain = pick(scripts, (path) => !TESTING_IMPORT.test(textOf(files, path) ?? ""));
  const unsuspected = [...plain.keys()].filter((path) => !TESTING_NAME.test(path));
  // With nothing else there, helpers.ts is what they are practising on.
  if (unsuspected.length === 0) return plain;
  return overlay(...unsuspected.map((path) => importedFrom(path, plain)));
}
