import { expect, test } from "vitest";
import { countdown, type Writer } from "./countdown.ts";
import type { Sleeper } from "./sleeper.ts";

class SpySleeper implements Sleeper {
  calls = 0;

  async sleep(): Promise<void> {
    this.calls += 1;
  }
}

test("the countdown pauses three times", async () => {
  const out: Writer = { write() {} };
  const sleeper = new SpySleeper();

  await countdown(out, sleeper);

  expect(sleeper.calls).toBe(3);
});
