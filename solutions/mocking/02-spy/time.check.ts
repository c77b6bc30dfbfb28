import { cleanUp, follow, say, turn } from "kata/checks";
import { vi } from "vitest";

/** Starts something, runs every timer that it sets, and says how it stands. */
export async function afterALongTime(call, start) {
  say("vi.useFakeTimers();");
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  cleanUp(() => vi.useRealTimers());
  say(call);
  const outcome = follow(start());
  await turn();
  say("await vi.runOnlyPendingTimersAsync(); // a long time passes");
  vi.runOnlyPendingTimers();
  await turn();
  return outcome.state;
}
