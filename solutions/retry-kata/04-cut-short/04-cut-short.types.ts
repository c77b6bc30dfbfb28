import { signature } from "kata/signatures";
import type { Policy, retry } from "./retry.ts";

signature<
  typeof retry,
  <T>(task: (signal: AbortSignal) => Promise<T>, policy: Policy) => Promise<T>
>("retry.ts", "task: (signal: AbortSignal) => Promise<T>");
