import { expect, test, vi } from "vitest";
import type { Handler } from "./handler.ts";
import { bodyContains, methodIs } from "./matchers.ts";
import { requestTo } from "./request-to.ts";
import { fixed } from "./responses.ts";
import { when } from "./routing.ts";

const order = (body: string) => requestTo("/orders", { method: "POST", body });

test("a request goes to the handler if the condition holds", async () => {
  const handler = when(() => true, fixed(201), fixed(400));

  expect((await handler(order("tea"))).status).toBe(201);
});

test("each request that fails the condition goes to otherwise", async () => {
  const isGet = (request: Request) => request.method === "GET";
  const handler = when(isGet, fixed(201), fixed(400));

  expect((await handler(requestTo("/menu"))).status).toBe(201);
  expect((await handler(order("tea"))).status).toBe(400);
});

test.each(["tea", "coffee"])("the handler can still read %j", async (body) => {
  const echo: Handler = async (request) => new Response(await request.text());

  const response = await when(bodyContains("tea"), echo, echo)(order(body));

  expect(await response.text()).toBe(body);
});

test("a condition that answers with a promise is waited for", async () => {
  const handler = when(bodyContains("tea"), fixed(201), fixed(400));

  expect((await handler(order("tea"))).status).toBe(201);
  expect((await handler(order("coffee"))).status).toBe(400);
});

test.each([true, false])("on %s, only one handler is called", async (holds) => {
  const yes = vi.fn(fixed(201));
  const no = vi.fn(fixed(400));

  await when(() => holds, yes, no)(order("tea"));

  expect(holds ? yes : no).toHaveBeenCalledOnce();
  expect(holds ? no : yes).not.toHaveBeenCalled();
});

test("a request that nobody expected gets a 500", async () => {
  const handler = when(methodIs("GET"), fixed(200));

  const response = await handler(requestTo("/orders/7", { method: "DELETE" }));

  expect(response.status).toBe(500);
});

test("the 500 says what the method and the path were", async () => {
  const handler = when(methodIs("GET"), fixed(200));

  const response = await handler(requestTo("/orders/7", { method: "DELETE" }));

  const why = await response.text();
  expect(why).toContain("DELETE");
  expect(why).toContain("/orders/7");
});
