import { signature } from "kata/signatures";
import type { retry } from "./retry.ts";

signature<
  typeof retry,
  <T>(
    task: () => Promise<T>,
    policy: { attempts: number; pauseMs: number },
  ) => Promise<T>
>("retry.ts", "retry<T>(task: () => Promise<T>, policy: Policy): Promise<T>");
