import { retry } from "./retry.ts";

export interface Pet {
  id: number;
  name: string;
  species: string;
}

export interface Records {
  put(key: string, value: string): Promise<void>;
}

const TRIES = 3;

export class PetStore {
  readonly #records: Records;

  constructor(records: Records) {
    this.#records = records;
  }

  async add(pet: Pet): Promise<void> {
    if (pet.name === "") throw new RangeError("a pet needs a name");
    const key = `pets/${pet.id}`;
    const value = JSON.stringify(pet);
    await retry(TRIES, () => this.#records.put(key, value));
  }
}
