import { expect, test } from "vitest";
import { type Booking, price } from "./pricing.ts";

test.todo("the simplest bill that there is");
