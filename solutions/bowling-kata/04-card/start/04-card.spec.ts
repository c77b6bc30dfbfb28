import { expect, test } from "vitest";
import { score } from "./bowling.ts";

test.todo("the card before anybody has rolled");
