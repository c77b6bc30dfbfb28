import { expect, test } from "vitest";
import { bodyContains, methodIs, pathEndsWith } from "./matchers.ts";
import { requestTo } from "./request-to.ts";

test.each([
  ["PUT", "PUT", true],
  ["GET", "GET", true],
  ["PUT", "POST", false],
  ["PUT", "GET", false],
])("methodIs('%s') on a %s is %s", async (wanted, method, expected) => {
  expect(await methodIs(wanted)(requestTo("/", { method }))).toBe(expected);
});

test.each([
  ["/orders", true],
  ["/v2/orders", true],
  ["/orders/7", false],
])("pathEndsWith('/orders') on %s is %s", async (path, expected) => {
  expect(await pathEndsWith("/orders")(requestTo(path))).toBe(expected);
});

test.each([
  ["/orders?page=2", true],
  ["/login?then=/orders", false],
])("the query string is ignored, so %s is %s", async (path, expected) => {
  expect(await pathEndsWith("/orders")(requestTo(path))).toBe(expected);
});

test.each([
  ["tea", true],
  ["two teas, please", true],
  ["coffee", false],
  [null, false],
])("bodyContains('tea') on %j is %s", async (body, expected) => {
  const request = requestTo("/", { method: "POST", body });

  expect(await bodyContains("tea")(request)).toBe(expected);
});

test("the same text in capitals does not count", async () => {
  const request = requestTo("/", { method: "POST", body: "TEA" });

  expect(await bodyContains("tea")(request)).toBe(false);
});
