import { expect, test } from "vitest";
import { stringsIn } from "./strings-in.ts";

test.todo("fields that hold other primitives are passed over");
