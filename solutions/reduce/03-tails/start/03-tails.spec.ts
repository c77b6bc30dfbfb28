import { expect, test } from "vitest";

test.todo("each list is summed without its first number");
