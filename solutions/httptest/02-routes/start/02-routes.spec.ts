import { expect, test } from "vitest";
import { createApi } from "./api.ts";

test.todo("each method and path gets its status");

test.todo("a show is found by its id");
