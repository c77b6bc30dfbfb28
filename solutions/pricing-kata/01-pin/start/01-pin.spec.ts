import { expect, test } from "vitest";
import { type Booking, price } from "./pricing.ts";

test.todo("what two adults pay for one night in a tent");
