import { expect, test } from "vitest";
import { openAccount } from "./bank.ts";

test.todo("the simplest month");
