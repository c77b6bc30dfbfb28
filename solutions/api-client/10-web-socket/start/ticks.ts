import { decodeTick, type Tick } from "./tick.ts";

/** The ticks among some messages, wherever those came from. */
export async function* ticks(
  messages: AsyncIterable<string>,
): AsyncIterable<Tick> {
  for await (const message of messages) {
    const tick = decodeTick(message);
    if (tick) yield tick;
  }
}
