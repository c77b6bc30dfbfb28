import { expect, test } from "vitest";

test.todo("each call gives the next Fibonacci number");
