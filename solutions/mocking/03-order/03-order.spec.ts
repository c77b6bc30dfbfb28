import { expect, test } from "vitest";
import { countdown, type Writer } from "./countdown.ts";
import type { Sleeper } from "./sleeper.ts";

test("each number is followed by a whole pause", async () => {
  let log = "";
  const out: Writer = {
    write(text) {
      log += text;
    },
  };
  const sleeper: Sleeper = {
    async sleep() {
      // Lets a countdown that does not wait for us run on ahead.
      await Promise.resolve();
      log += "(pause)";
    },
  };

  await countdown(out, sleeper);

  expect(log).toBe("3\n(pause)2\n(pause)1\n(pause)Go!\n");
});
