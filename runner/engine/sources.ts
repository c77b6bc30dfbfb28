// What the engine can tell or make from source text, without running it.
export { outline, shapeOf } from "./compile/outline.ts";
export { instrument } from "./mutation/instrument.ts";
