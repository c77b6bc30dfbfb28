import { expect, test, vi } from "vitest";
import type { Handler } from "./handler.ts";
import { bodyContains, methodIs, pathEndsWith } from "./matchers.ts";
import { requestTo } from "./request-to.ts";
import { fixed } from "./responses.ts";
import { firstMatch, type Rule } from "./routing.ts";

const order = (body: string) => requestTo("/orders", { method: "POST", body });

function cafe(fallback?: Handler): Handler {
  return firstMatch(
    [
      [bodyContains("tea"), fixed(201)],
      [bodyContains("toast"), fixed(202)],
      [methodIs("GET"), fixed(200)],
    ],
    fallback,
  );
}

test("each request is answered by the rule that matches it", async () => {
  const handler = cafe(fixed(404));

  expect((await handler(requestTo("/menu"))).status).toBe(200);
  expect((await handler(order("toast"))).status).toBe(202);
  expect((await handler(order("tea"))).status).toBe(201);
});

test("when two rules match, only the first one's handler is called", async () => {
  const second = vi.fn(fixed(202));
  const handler = firstMatch([
    [pathEndsWith("/orders"), fixed(201)],
    [methodIs("POST"), second],
  ]);

  const response = await handler(order("tea"));

  expect(response.status).toBe(201);
  expect(second).not.toHaveBeenCalled();
});

test("rules are not used up", async () => {
  const handler = cafe(fixed(404));

  expect((await handler(order("tea"))).status).toBe(201);
  expect((await handler(order("tea"))).status).toBe(201);
});

test("the fallback answers when no rule matches", async () => {
  expect((await cafe(fixed(404))(order("soup"))).status).toBe(404);
});

test("the fallback answers when there are no rules at all", async () => {
  const none: readonly Rule[] = [];

  expect((await firstMatch(none, fixed(404))(order("tea"))).status).toBe(404);
});

test("with no fallback, a 500 says why", async () => {
  const response = await cafe()(order("soup"));

  expect(response.status).toBe(500);
  const why = await response.text();
  expect(why).toContain("POST");
  expect(why).toContain("/orders");
});

test("with no fallback and no rules, the answer is a 500", async () => {
  expect((await firstMatch([])(order("tea"))).status).toBe(500);
});
