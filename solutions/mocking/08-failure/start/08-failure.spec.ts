import { expect, test, vi } from "vitest";
import { PetStore, type Records } from "./pet-store.ts";

test.todo("a failed write is tried again, until it works");

test.todo("after three failures, the caller gets the last error");
