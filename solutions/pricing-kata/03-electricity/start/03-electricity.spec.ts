import { expect, test } from "vitest";
import { type Booking, itemise, price } from "./pricing.ts";

test.todo("the simplest stay with a hook-up");
