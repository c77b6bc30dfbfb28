// A generator over a few chosen values. Picking at random would miss some of them in a short check, and seldom repeat one.
import * as fc from "fast-check";
import { casesSoFar } from "./scenario.ts";

/** Random picks cover a pool this small, and give longer runs of one value. */
const SMALL = 5;
const REPEAT_ONE_IN = 4;
let checks = 0;

/** No check's cases may depend on which checks ran before it. */
export function refillPools(): void {
  checks++;
}

export class Pool<T> extends fc.Arbitrary<T> {
  readonly #values: readonly T[];
  #undealt = { check: -1, indexes: [] as number[] };
  #dealt = { toCase: -1, indexes: [] as number[] };

  /** Simplest first: a value shrinks to those before it. */
  constructor(values: readonly T[]) {
    super();
    this.#values = values;
  }

  generate(random: fc.Random): fc.Value<T> {
    if (this.#values.length <= SMALL) return this.#at(random.nextInt(0, this.#values.length - 1));
    if (this.#dealt.toCase !== casesSoFar() || this.#undealt.check !== checks)
      this.#dealt = { toCase: casesSoFar(), indexes: [] };
    if (this.#undealt.check !== checks || this.#undealt.indexes.length === 0)
      this.#undealt = { check: checks, indexes: [...this.#values.keys()] };
    const repeat = this.#dealt.indexes.length > 0 && random.nextInt(1, REPEAT_ONE_IN) === 1;
    const from = repeat ? [...this.#dealt.indexes] : this.#undealt.indexes;
    const [index = 0] = from.splice(random.nextInt(0, from.length - 1), 1);
    this.#dealt.indexes.push(index);
    return this.#at(index);
  }

  canShrinkWithoutContext(value: unknown): value is T {
    return this.#values.some((other) => Object.is(other, value));
  }

  shrink(value: T): fc.Stream<fc.Value<T>> {
    const index = this.#values.findIndex((other) => Object.is(other, value));
    return fc.Stream.of(...[...this.#values.keys()].filter((at) => at < index).map((at) => this.#at(at)));
  }

  #at(index: number): fc.Value<T> {
    return new fc.Value(this.#values[index] as T, undefined);
  }
}
