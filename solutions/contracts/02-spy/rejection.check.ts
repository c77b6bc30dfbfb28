import { must, rejects, show } from "kata/checks";

/** Like `rejects`, and says what is wrong with throwing straight away. */
export function rejection(call, kind?) {
  let promise: Promise<unknown>;
  try {
    promise = call();
  } catch (error) {
    if (error?.name === "Broken") throw error;
    must(false, `It should reject, but throws ${show(error)} straight away.`);
  }
  return rejects(promise, kind);
}
