import { expect, test } from "vitest";
import { greet } from "./hello.ts";

test.todo("a person is greeted by name");
