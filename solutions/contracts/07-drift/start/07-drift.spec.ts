import { test } from "vitest";
import { customerContract } from "./customer-contract.ts";
import { startCustomerService } from "./customer-service.ts";
import { FakeCustomerApi } from "./fake-customer-api.ts";
import { HttpCustomerApi } from "./http-customer-api.ts";

test.todo("the real service and the fake both refuse to create Null");
