import { exactly, signature } from "kata/signatures";
import type { Pet, PetStore, Records } from "./pet-store.ts";

exactly<Pet, { id: number; name: string; species: string }>(
  "pet-store.ts",
  `export interface Pet {
  id: number;
  name: string;
  species: string;
}`,
);
exactly<Records, { put: (key: string, value: string) => Promise<void> }>(
  "pet-store.ts",
  `export interface Records {
  put(key: string, value: string): Promise<void>;
}`,
);
signature<typeof PetStore, new (records: Records) => object>(
  "pet-store.ts",
  "constructor(records: Records)",
);
signature<PetStore["add"], (pet: Pet) => Promise<void>>(
  "pet-store.ts",
  "add(pet: Pet): Promise<void>",
);
