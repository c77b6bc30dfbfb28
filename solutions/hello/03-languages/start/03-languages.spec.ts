import { expect, test } from "vitest";
import { greet } from "./hello.ts";

test.todo("a name is greeted in Italian");
