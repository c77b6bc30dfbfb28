import { expect, test } from "vitest";
import { HttpError } from "./errors.ts";
import { feedXml, serve } from "./testing.ts";

test.todo("a main server that answers in time is enough");
