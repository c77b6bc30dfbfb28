// Undoes what a spec did to things that outlast it: globals, prototypes, Node's modules, the environment.
import { syncBuiltinESMExports } from "node:module";
import { chai, expect } from "vitest";

// Specs may replace any of these.
const { get, ownKeys, getOwnPropertyDescriptor, defineProperty, deleteProperty, isExtensible } = Reflect;
const { is } = Object;

type Properties = Map<string | symbol, PropertyDescriptor | undefined>;

/** Bookkeeping that Vitest and Node change as they go. */
const isVolatile = (key: string | symbol): boolean =>
  typeof key === "string"
    ? /^(__vitest|_events|_exiting)/.test(key)
    : /undici|^k[A-Z]|shapeMode/.test(key.description ?? "");

export class GlobalState {
  readonly #watched = new Map<object, Properties>();
  #env: NodeJS.ProcessEnv = {};
  #listeners = new Map<string | symbol, number>();
  #spoiled = false;

  /** Call once Vitest has finished setting itself up. */
  watchGlobals(): void {
    // What these register is kept where it cannot be taken back.
    for (const name of ["extend", "addEqualityTesters", "addSnapshotSerializer"] as const) {
      const spoiling = new Proxy(expect[name], {
        apply: (register, self, args) => {
          this.#spoiled = true;
          return Reflect.apply(register, self, args);
        },
      });
      Reflect.set(expect, name, spoiling);
    }
    this.#watched.clear();
    for (const target of [globalThis, process]) this.watchModule(target);
    for (const target of [expect, chai.config, chai.Assertion.prototype, process.argv, process.execArgv])
      this.#watch(target);
    this.#env = { ...process.env };
    this.#listeners = new Map(process.eventNames().map((name) => [name, process.listenerCount(name)]));
  }

  /** Watches an object, the classes in it and their prototypes. */
  watchModule(module: object): void {
    if (this.#watched.has(module)) return;
    for (const descriptor of this.#watch(module).values()) {
      const member: unknown = descriptor?.value;
      const isNamespace = module === globalThis && typeof member === "object" && member !== null;
      if (isNamespace && member !== process) this.#watch(member);
      if (typeof member !== "function" || !/^[A-Z]/.test(member.name)) continue;
      this.#watch(member);
      if (member.prototype instanceof Object || member === Object) this.#watch(member.prototype);
    }
  }

  /** False when something could not be put back. */
  restore(): boolean {
    try {
      let changed = false;
      for (const [target, properties] of this.#watched) changed = this.#restore(target, properties) || changed;
      if (changed) syncBuiltinESMExports();
      for (const name of Object.keys(process.env)) if (!(name in this.#env)) delete process.env[name];
      for (const [name, value] of Object.entries(this.#env)) if (process.env[name] !== value) process.env[name] = value;
      const listenersKept = process
        .eventNames()
        .every((name) => process.listenerCount(name) === this.#listeners.get(name));
      process.exitCode = undefined;
      return listenersKept && !this.#spoiled;
    } catch {
      return false;
    }
  }

  #watch(target: object): Properties {
    const keys = isExtensible(target) ? ownKeys(target).filter((key) => !isVolatile(key)) : undefined;
    const properties: Properties = new Map(keys?.map((key) => [key, getOwnPropertyDescriptor(target, key)]));
    if (keys) this.#watched.set(target, properties);
    return properties;
  }

  #restore(target: object, properties: Properties): boolean {
    let changed = false;
    if (!isExtensible(target)) this.#spoiled = true;
    for (const key of ownKeys(target)) {
      if (properties.has(key) || isVolatile(key)) continue;
      changed = true;
      if (!deleteProperty(target, key)) this.#spoiled = true;
    }
    // This runs thousands of times after every spec, and reading a value is far cheaper than its descriptor.
    properties.forEach((was, key) => {
      if (
        !was ||
        (was.get || was.set ? getOwnPropertyDescriptor(target, key)?.get === was.get : is(get(target, key), was.value))
      )
        return;
      changed = true;
      if (!defineProperty(target, key, was)) this.#spoiled = true;
    });
    return changed;
  }
}
