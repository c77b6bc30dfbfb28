import { exactly } from "kata/signatures";
import type { Store } from "./service.ts";

exactly<
  Store,
  {
    get(key: string): Promise<string | undefined>;
    set(key: string, value: string): Promise<void>;
  }
>(
  "service.ts",
  "type Store = { get(key: string): Promise<string | undefined>; set(key: string, value: string): Promise<void> }",
);
