import { expect, test } from "vitest";
import { feedXml, serve } from "./testing.ts";

test.todo("a feed is downloaded and parsed");
