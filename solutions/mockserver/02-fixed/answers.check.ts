import { same, say, some } from "kata/checks";
import { hasStatus, REQUESTS, textOf, to } from "./requests.check.ts";

export const status = some.of(200, 201, 299, 302, 400, 404, 418, 500, 599);
export const body = some.of(
  ...["a", "", " A  b ", "0", "null", "a\r\nb\n", "é😀", "<a b='c'>&</a>"],
  ...['{ "a": 1 }', "$& 50%"],
);

/** Asks twice before reading either answer, and then three times more. */
export async function answersAgain(ask, code, read, expected) {
  const early = [await ask(), await ask()];
  say("// Read the body of each answer.");
  for (const response of early) same(await read(response), expected);
  for (const request of REQUESTS.slice(0, 3)) {
    const response = await ask(to(...request));
    hasStatus(response, code);
    same(await read(response), expected, "The body is wrong.");
  }
}

export const jsonOf = async (response) => JSON.parse(await textOf(response));
