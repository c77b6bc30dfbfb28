import { expect, test } from "vitest";
import { type Booking, itemise, price } from "./pricing.ts";

test.todo("the shortest stay that is in two seasons");
