import { expect, test, vi } from "vitest";
import { PetStore, type Records } from "./pet-store.ts";

test.todo("a failed write is tried again, with the same key and value");
