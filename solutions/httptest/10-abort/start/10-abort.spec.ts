import { expect, test } from "vitest";
import { fetchFeed } from "./feed.ts";
import { feedXml, serve } from "./testing.ts";

test.todo("aborting stops a download that is under way");
