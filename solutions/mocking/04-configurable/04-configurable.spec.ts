import { expect, test } from "vitest";
import { ConfigurableSleeper, type Wait } from "./sleeper.ts";

function spyWait(): { wait: Wait; waits: number[] } {
  const waits: number[] = [];
  const wait: Wait = async (milliseconds) => {
    waits.push(milliseconds);
  };
  return { wait, waits };
}

test.each([250, 4000])("a sleep waits for %i ms", async (duration) => {
  const { wait, waits } = spyWait();

  await new ConfigurableSleeper(duration, wait).sleep();

  expect(waits).toEqual([duration]);
});

test("every sleep makes a wait of its own", async () => {
  const { wait, waits } = spyWait();
  const sleeper = new ConfigurableSleeper(250, wait);

  await sleeper.sleep();
  await sleeper.sleep();

  expect(waits).toEqual([250, 250]);
});

test("making a sleeper does not start a wait", () => {
  const { wait, waits } = spyWait();

  new ConfigurableSleeper(250, wait);

  expect(waits).toEqual([]);
});
