import { cases, check, follow, must, same, say, some, turn } from "kata/checks";
import { ConfigurableSleeper } from "./sleeper.ts";
import { afterALongTime } from "./time.check.ts";

const FINISHES = "A sleep should also finish only when its wait does";

const duration = some.of(250, 0, 1, 2.5, 999, 1000, 1500, 60_001, 86_400_000);

function spyWait() {
  const waits = [];
  return { waits, wait: async (milliseconds) => void waits.push(milliseconds) };
}

/** Each wait lasts until the check ends it. */
function heldWait() {
  const held = [];
  const wait = () => new Promise((end, fail) => held.push({ end, fail }));
  return { held, wait };
}

check(
  1,
  [some.list(duration, 2, 1)],
  async (durations) => {
    const made = durations.map((milliseconds, at) => {
      const { wait, waits } = spyWait();
      const name = "ab"[at];
      say(
        `const ${name} = new ConfigurableSleeper(${milliseconds}, spy${at + 1});`,
      );
      const sleeper = new ConfigurableSleeper(milliseconds, wait);
      return { name, sleeper, milliseconds, waits };
    });
    for (const { name, sleeper, milliseconds, waits } of made) {
      say(`await ${name}.sleep();`);
      await sleeper.sleep();
      same(waits, [milliseconds], "Its spy records these waits.");
    }
  },
  { runs: 20 },
);

cases(FINISHES, [[]], async () => {
  const { wait, held } = heldWait();
  say("const wait = () => new Promise<void>(() => {}); // never finishes");
  say("new ConfigurableSleeper(250, wait).sleep();");
  const sleep = follow(new ConfigurableSleeper(250, wait).sleep());
  await turn();
  must(sleep.state === "pending", "The sleep finishes before its wait does.");
  say("// Now with a wait that does finish.");
  held[0].end();
  await turn();
  must(sleep.state === "fulfilled", "The sleep does not finish with its wait.");
});

cases(2, [[2], [5]], async (times) => {
  const { wait, waits } = spyWait();
  say("const sleeper = new ConfigurableSleeper(250, spy);");
  const sleeper = new ConfigurableSleeper(250, wait);
  for (let made = 1; made <= times; made++) {
    say("await sleeper.sleep();");
    await sleeper.sleep();
    same(waits, Array(made).fill(250), "The spy records these waits.");
  }
});

cases(2, [[]], async () => {
  const { wait, waits } = spyWait();
  say("const sleeper = new ConfigurableSleeper(250, spy);");
  const sleeper = new ConfigurableSleeper(250, wait);
  say("await Promise.all([sleeper.sleep(), sleeper.sleep()]);");
  await Promise.all([sleeper.sleep(), sleeper.sleep()]);
  same(waits, [250, 250], "The spy records these waits.");
});

cases(2, [[]], async () => {
  const { wait, held } = heldWait();
  say("const sleeper = new ConfigurableSleeper(250, wait);");
  const sleeper = new ConfigurableSleeper(250, wait);
  say("sleeper.sleep().catch(() => {}); // and its wait rejects");
  follow(sleeper.sleep());
  await turn();
  held[0].fail(new Error("interrupted"));
  await turn();
  say("sleeper.sleep();");
  follow(sleeper.sleep());
  await turn();
  same(held.length, 2, "It should have called `wait` twice.");
});

cases(3, [[250], [0]], async (milliseconds) => {
  const { wait, waits } = spyWait();
  say`new ConfigurableSleeper(${milliseconds}, spy);`;
  new ConfigurableSleeper(milliseconds, wait);
  say("await new Promise((resolve) => setImmediate(resolve)); // a moment");
  await turn();
  same(waits, [], "The spy records these waits.");
});

cases(FINISHES, [[]], async () => {
  const sleeper = new ConfigurableSleeper(250, heldWait().wait);
  say("const wait = () => new Promise<void>(() => {}); // never finishes");
  const state = await afterALongTime(
    "new ConfigurableSleeper(250, wait).sleep();",
    () => sleeper.sleep(),
  );
  must(state === "pending", "The sleep finishes before its wait does.");
});

cases(FINISHES, [[0], [1]], async (first) => {
  const { wait, held } = heldWait();
  const sleeper = new ConfigurableSleeper(250, wait);
  say("const sleeps = [sleeper.sleep(), sleeper.sleep()];");
  const sleeps = [follow(sleeper.sleep()), follow(sleeper.sleep())];
  await turn();
  say`// Only the wait for sleeps[${first}] finishes.`;
  held[first]?.end();
  await turn();
  must(sleeps[1 - first].state === "pending", "The other sleep finishes too.");
});
