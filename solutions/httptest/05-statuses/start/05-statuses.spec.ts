import { expect, test } from "vitest";
import { fetchFeed } from "./feed.ts";
import { feedXml, serve } from "./testing.ts";

test.todo("a failing status is an HttpError");
