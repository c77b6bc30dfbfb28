import { expect, test } from "vitest";

test.todo("it yields the Fibonacci numbers below the limit, and then ends");
