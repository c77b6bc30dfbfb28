// "kata/checks": all that a chapter's generated checks import. It runs in the child. docs/checks.md describes it.
export * as fc from "fast-check";
export { must, rejects, same, throws } from "./assertions.ts";
export { cases, check } from "./check.ts";
export { needsThis, some } from "./generators.ts";
export { FAULTS, misbehave, STATUSES, serve } from "./network.ts";
export { cleanUp, narrate, say } from "./scenario.ts";
export { code, named, show } from "./show.ts";
export { follow, turn, within } from "./waiting.ts";
