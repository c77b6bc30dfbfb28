import { expect, test } from "vitest";

test.todo("with no transactions, the name and the balance stay the same");
