import { expect, test } from "vitest";

test.todo("transactions move the balance on from where it was");

test.todo("a payment that the account cannot cover is skipped");

test.todo("the original account is left as it was");
