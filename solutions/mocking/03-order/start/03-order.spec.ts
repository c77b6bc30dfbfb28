import { expect, test } from "vitest";
import { countdown, type Writer } from "./countdown.ts";
import type { Sleeper } from "./sleeper.ts";

test("each number is followed by a whole pause", async () => {
  let printed = "";
  let pauses = 0;
  const out: Writer = {
    write(text) {
      printed += text;
    },
  };
  const sleeper: Sleeper = {
    async sleep() {
      pauses += 1;
    },
  };

  await countdown(out, sleeper);

  expect(printed).toBe("3\n2\n1\nGo!\n");
  expect(pauses).toBe(3);
});
