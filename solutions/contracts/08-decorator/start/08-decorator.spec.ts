import { expect, test } from "vitest";
import { FakeCustomerApi } from "./fake-customer-api.ts";

test.todo("the named method fails, and the others still work");

test.todo("changeEmail stores the new email");

test.todo("changeEmail tells an unknown customer from an outage");
