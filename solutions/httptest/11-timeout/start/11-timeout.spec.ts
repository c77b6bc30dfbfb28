import { expect, test } from "vitest";
import { HttpError } from "./errors.ts";
import { feedXml, serve } from "./testing.ts";

test.todo("a main server that answers in time is enough");

test.todo("the mirror stands in when the main server times out");

test.todo("the mirror can time out too");

test.todo("any other failure is passed on");
