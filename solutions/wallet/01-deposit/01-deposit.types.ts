import { signature } from "kata/signatures";
import type { Bitcoin } from "./bitcoin.ts";
import type { Wallet } from "./wallet.ts";

signature<Wallet["deposit"], (amount: Bitcoin) => void>(
  "wallet.ts",
  "deposit(amount: Bitcoin): void",
);
signature<Wallet["balance"], () => Bitcoin>("wallet.ts", "balance(): Bitcoin");

// Once Bitcoin has its brand, a parameter that takes any number will not do.
signature<Parameters<Wallet["deposit"]>, [Bitcoin, ...unknown[]]>(
  "wallet.ts",
  "deposit(amount: Bitcoin): void",
);

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2
    ? true
    : false;

type IsReadonly<K extends keyof Wallet> = Same<
  Pick<Wallet, K>,
  Readonly<Pick<Wallet, K>>
>;

/** `setBalance` is one, and `settle` is not. */
type SetterMethod<K> = K extends `set${infer Rest}`
  ? Rest extends Capitalize<Rest>
    ? K
    : never
  : never;

/** `keyof` leaves out whatever is `private`, `protected` or named with `#`. */
type WaysToSet = {
  [K in keyof Wallet]-?: Wallet[K] extends (...args: never[]) => unknown
    ? SetterMethod<K>
    : IsReadonly<K> extends true
      ? never
      : NonNullable<Wallet[K]> extends number | bigint | object
        ? K
        : never;
}[keyof Wallet];

signature<WaysToSet, never>(
  "wallet.ts",
  "Wallet has no public field or setter",
);
