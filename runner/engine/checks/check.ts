// Runs a check as one Vitest test, and turns its smallest failing case into an error that the coach can explain.

import * as fc from "fast-check";
import { test } from "vitest";
import { isMutantOn } from "../child/mutant-switch.ts";
import { Broken } from "./assertions.ts";
import { refillPools } from "./pool.ts";
import { beginScenario, endScenario, scenario } from "./scenario.ts";
import { isNamed, show } from "./show.ts";

/** With a fixed seed, and limits that count and do not time, the same files always meet the same cases. */
const SEED = 1998;
const RUNS = 40;
const MOST_SHRINKS = 1000;
/** A case that awaits may use a server or a program, and cost a thousand times more. */
const MOST_ASYNC_SHRINKS = 150;

/** The number of a rule on the step's list, or words from the lesson. */
type RuleName = number | string;
type Body<Inputs extends unknown[]> = (...inputs: Inputs) => unknown;

interface Options<Inputs> {
  runs?: number;
  /** Tried first, on top of the `runs`. */
  examples?: Inputs[];
}

export function check<Inputs extends unknown[]>(
  rule: RuleName,
  generators: { [At in keyof Inputs]: fc.Arbitrary<Inputs[At]> },
  body: Body<Inputs>,
  { runs = RUNS, examples = [] }: Options<Inputs> = {},
): void {
  test(String(rule), async () => {
    refillPools();
    const search = new Search(body);
    const { failed, counterexample, errorInstance } = await fc.check(
      fc.asyncProperty(fc.tuple<Inputs>(...generators), (inputs) => search.holds(inputs)),
      { seed: SEED, numRuns: runs + examples.length, examples: examples.map((inputs): [Inputs] => [inputs]) },
    );
    if (!failed) return;
    if (!counterexample || !search.failure) throw errorInstance ?? new Error("The check has too few cases to try.");
    throw await search.conclude(counterexample[0]);
  });
}

/** A check over a fixed list of inputs, simplest first. It is for cases that are few, or slow. */
export function cases<Inputs extends unknown[]>(rule: RuleName, list: readonly Inputs[], body: Body<Inputs>): void {
  test(String(rule), async () => {
    const search = new Search(body);
    for (const inputs of list) if (!(await search.holds(inputs))) throw await search.conclude(inputs);
  });
}

class Search<Inputs extends unknown[]> {
  readonly #body: Body<Inputs>;
  #shrinksLeft = MOST_SHRINKS;
  #slow = false;
  /** The latest, and so the smallest. */
  failure: Error | undefined;

  constructor(body: Body<Inputs>) {
    this.#body = body;
  }

  async holds(inputs: Inputs): Promise<boolean> {
    // To fast-check, a case that passes is one not worth shrinking further.
    if (this.failure && (this.#slow || this.#shrinksLeft-- <= 0)) return true;
    return this.#try(inputs, false);
  }

  /** Runs the case once more, to show each value as it was before their code could change it. */
  async conclude(inputs: Inputs): Promise<Error | undefined> {
    if (!this.#slow) await this.#try(inputs, true);
    return this.failure;
  }

  async #try(inputs: Inputs, expectedToFail: boolean): Promise<boolean> {
    beginScenario(expectedToFail);
    try {
      const outcome = this.#body(...copyOf(inputs));
      if (outcome instanceof Promise) {
        this.#shrinksLeft = Math.min(this.#shrinksLeft, MOST_ASYNC_SHRINKS);
        await outcome;
      }
      return true;
    } catch (error) {
      if (fc.PreconditionFailure.isFailure(error)) throw error;
      // Nobody reads the case that caught a mutant.
      this.#slow = isMutantOn() || (error instanceof Broken && error.slow);
      this.failure = withScenario(error);
      return false;
    } finally {
      await endScenario();
    }
  }
}

function withScenario(thrown: unknown): Error {
  const error = thrown instanceof Error ? thrown : new Broken(`It throws ${show(thrown)}, which is not an Error.`);
  const values = error instanceof Broken ? error.values : undefined;
  return Object.assign(new Error(error.message), {
    name: error.name,
    stack: error.stack,
    scenario: scenario(),
    "quoted expected": values?.expected,
    "quoted actual": values?.received,
  });
}

/** Their code may change what it is given, and the original is still needed for shrinking. */
function copyOf<T>(value: T, copies?: Map<unknown, unknown>): T;
function copyOf(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (typeof value !== "object" || value === null || isNamed(value) || Object.isFrozen(value)) return value;
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value;
  if (copies.has(value)) return copies.get(value);
  const copy: object = Array.isArray(value) ? value.slice() : { ...value };
  copies.set(value, copy);
  for (const [key, part] of Object.entries(copy))
    if (typeof part === "object") Reflect.set(copy, key, copyOf(part, copies));
  return copy;
}
