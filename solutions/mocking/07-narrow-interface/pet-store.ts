export interface Pet {
  id: number;
  name: string;
  species: string;
}

export interface Records {
  put(key: string, value: string): Promise<void>;
}

export class PetStore {
  readonly #records: Records;

  constructor(records: Records) {
    this.#records = records;
  }

  async add(pet: Pet): Promise<void> {
    if (pet.name === "") throw new RangeError("a pet needs a name");
    await this.#records.put(`pets/${pet.id}`, JSON.stringify(pet));
  }
}
