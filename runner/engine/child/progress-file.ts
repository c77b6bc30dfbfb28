// A small file in which a child notes the test that it is starting. The runner looks at it only when a spec is
// slow or dies. A message for each test would cost more than most tests do.
import { readSync, writeSync } from "node:fs";

/** The file's descriptor in the child. */
const PROGRESS_FD = 4;
const SIZE = 16_384;
let notes = 0;

export function noteTest(name: string = "", scenario: string = ""): void {
  writeSync(PROGRESS_FD, `${++notes} ${name}\u001f${scenario}\0`, 0);
}

/** `note` changes whenever the child makes progress. */
export function readProgress(descriptor: number): { note: string; test?: string; scenario?: string } {
  const bytes = Buffer.alloc(SIZE);
  readSync(descriptor, bytes, 0, SIZE, 0);
  const note = bytes.toString("utf8", 0, Math.max(0, bytes.indexOf(0)));
  const [test, scenario] = note.replace(/^\d* ?/, "").split("\u001f");
  return { note, test: test || undefined, scenario: scenario || undefined };
}
