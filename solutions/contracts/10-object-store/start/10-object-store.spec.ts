import { expect, test } from "vitest";
import { storeContract } from "./store-contract.ts";
import { tempFolder } from "./temp-folder.ts";

test.todo("the folder and the fake both keep the store contract");

test.todo("a second store on the same folder finds the same objects");
