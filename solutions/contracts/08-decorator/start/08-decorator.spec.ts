import { expect, test } from "vitest";
import { FakeCustomerApi } from "./fake-customer-api.ts";

test.todo("whichever method is named rejects with the error");
