import { cases, must, needsThis, same, say, turn } from "kata/checks";
import { countdown } from "./countdown.ts";
import { afterALongTime } from "./time.check.ts";

const WAITS =
  "After each of the three numbers it should call `sleep` once, and wait for it to finish";
const LOG = "3\n(zz)2\n(zz)1\n(zz)Go!\n";

/** Each pause opens a bracket when it starts, and closes it when it ends. */
function doubles() {
  const log = [];
  const out = { write: (text) => void log.push(text) };
  const sleeper = needsThis({
    async sleep() {
      log.push("(z");
      await turn();
      log.push("z)");
    },
  });
  return { out, sleeper, read: () => log.join("") };
}

cases(WAITS, [[]], async () => {
  const { out, sleeper, read } = doubles();
  say(`let log = "";
const out = { write(text: string) { log += text; } };
const sleeper = { async sleep() {
  log += "(z";
  await new Promise((resolve) => setImmediate(resolve)); // a moment
  log += "z)";
} };
await countdown(out, sleeper);`);
  await countdown(out, sleeper);
  same(read(), LOG, "In `log`, one whole pause should follow each number.");
});

cases(1, [[]], async () => {
  let pauses = 0;
  const out = { write() {} };
  const sleeper = { sleep: async () => void pauses++ };
  say("await countdown(out, sleeper);");
  await countdown(out, sleeper);
  say("await Promise.all([countdown(out, sleeper), countdown(out, sleeper)]);");
  await Promise.all([countdown(out, sleeper), countdown(out, sleeper)]);
  same(pauses, 9, "Three countdowns should make nine pauses.");
});

cases(
  WAITS,
  [
    [1, "3\n"],
    [2, "3\n2\n"],
    [3, "3\n2\n1\n"],
  ],
  async (stuck, expected) => {
    let text = "";
    let pauses = 0;
    const out = {
      write(part) {
        text += part;
      },
    };
    const sleeper = {
      async sleep() {
        if (++pauses === stuck) await new Promise(() => {});
      },
    };
    say`// The sleeper's pause number ${stuck} never finishes.`;
    const state = await afterALongTime("countdown(out, sleeper);", () =>
      countdown(out, sleeper),
    );
    same(text, expected, "This is what has been written.");
    must(state === "pending", "It ends before the pause does.");
  },
);
