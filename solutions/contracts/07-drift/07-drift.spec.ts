import { customerContract } from "./customer-contract.ts";
import { startCustomerService } from "./customer-service.ts";
import { FakeCustomerApi } from "./fake-customer-api.ts";
import { HttpCustomerApi } from "./http-customer-api.ts";

customerContract("the real service", async () => {
  return new HttpCustomerApi(await startCustomerService());
});

customerContract("the fake", async () => new FakeCustomerApi());
