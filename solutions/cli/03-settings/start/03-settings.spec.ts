import { expect, test } from "vitest";

test.todo("a title alone gets an empty body and the default tracker");
