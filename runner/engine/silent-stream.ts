import { Writable } from "node:stream";

/** Stands in for the terminal. Left to itself, Vitest would clear the screen and hide the cursor. */
export const silence: Writable = new Writable({ write: (_chunk, _encoding, done) => done() });
