import { expect, test } from "vitest";
import { bodyContains, methodIs, pathEndsWith } from "./matchers.ts";
import { requestTo } from "./request-to.ts";

test.each([
  ["/orders", true],
  ["/v2/orders", true],
  ["/orders?page=2", true],
  ["/orders/7", false],
  ["/login?then=/orders", false],
])("pathEndsWith('/orders') on %s is %s", async (path, expected) => {
  expect(await pathEndsWith("/orders")(requestTo(path))).toBe(expected);
});

test.each([
  ["PUT", "PUT", true],
  ["GET", "GET", true],
  ["PUT", "POST", false],
  ["PUT", "GET", false],
])("methodIs('%s') on a %s is %s", async (wanted, method, expected) => {
  expect(await methodIs(wanted)(requestTo("/", { method }))).toBe(expected);
});

test.each([
  ["tea", true],
  ["two teas, please", true],
  ["coffee", false],
  ["TEA", false],
  [null, false],
])("bodyContains('tea') on %j is %s", async (body, expected) => {
  const request = requestTo("/", { method: "POST", body });

  expect(await bodyContains("tea")(request)).toBe(expected);
});
