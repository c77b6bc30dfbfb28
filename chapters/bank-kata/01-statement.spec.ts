import { afterEach, expect, test, vi } from "vitest";
import { openAccount } from "./bank.ts";

test.todo("the real account prints a dated deposit on the console");
