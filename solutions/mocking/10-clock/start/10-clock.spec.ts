import { expect, test } from "vitest";

test.todo("a reservation holds until just before 30 minutes are up");
