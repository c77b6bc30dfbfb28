import { expect, test } from "vitest";
import { storeContract } from "./store-contract.ts";
import { tempFolder } from "./temp-folder.ts";

test.todo("the fake gives back the body that was put last");
