import type { Connect } from "./connection.ts";

/**
 * An exchange in memory. Once it has been sent something, it gives its replies
 * and hangs up. An Error among the replies stands for a broken connection.
 */
export function fakeExchange(replies: readonly (string | Error)[]) {
  const received: string[] = [];
  let state: "unused" | "open" | "closed" = "unused";

  async function* messages(): AsyncIterable<string> {
    if (received.length === 0) {
      throw new Error("Nothing was sent, so no reply would ever come");
    }
    for (const reply of replies) {
      if (state === "closed") return;
      if (reply instanceof Error) throw reply;
      yield reply;
    }
  }

  const connect: Connect = async () => {
    state = "open";
    return {
      send(text) {
        received.push(text);
      },
      messages: messages(),
      close() {
        state = "closed";
      },
    };
  };

  return { connect, received, state: () => state };
}
