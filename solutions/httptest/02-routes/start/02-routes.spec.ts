import { expect, test } from "vitest";
import { createApi } from "./api.ts";

test.todo("a show is found by its id");
