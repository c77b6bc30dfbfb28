import { expect, test } from "vitest";

test.todo("with no transactions, the balance is 0");
