import { expect, test } from "vitest";
import { endless, watched } from "./sources.ts";
import { take } from "./take.ts";

test.todo("skipped numbers play no part in the totals");
