import { expect, test } from "vitest";
import { fetchFeed } from "./feed.ts";
import { feedXml, serve } from "./testing.ts";

test.todo("a status in the 400s is an HttpError");
