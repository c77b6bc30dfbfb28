import { exactly, signature } from "kata/signatures";
import type { ConfigurableSleeper, Wait } from "./sleeper.ts";

exactly<Wait, (milliseconds: number) => Promise<void>>(
  "sleeper.ts",
  "export type Wait = (milliseconds: number) => Promise<void>",
);
signature<
  typeof ConfigurableSleeper,
  new (
    milliseconds: number,
    wait: Wait,
  ) => object
>("sleeper.ts", "constructor(milliseconds: number, wait: Wait)");
signature<ConfigurableSleeper["sleep"], () => Promise<void>>(
  "sleeper.ts",
  "sleep(): Promise<void>",
);
