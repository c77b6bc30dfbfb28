// Notices the timers and servers that a spec leaves running, and stops them before the next spec begins.
import { Server, type Socket } from "node:net";
import type { Leftover, Place } from "../results.ts";
import { idOf } from "./resolve.ts";
import { placesIn } from "./summary.ts";

const { setTimeout, clearTimeout, setImmediate } = globalThis;
const activeResources = process.getActiveResourcesInfo.bind(process);
const SETTLE_TRIES = 40;

interface Opened {
  what: Leftover["what"];
  origin: Error;
  test: string | undefined;
  isOpen(): boolean;
  close(): void;
  ignore?(): void;
}

export class Leftovers {
  #opened: Opened[] = [];
  #folder = "no chapter yet";

  constructor(currentTest: () => string | undefined) {
    const opened = (what: Opened["what"], origin: Error, handle: Pick<Opened, "isOpen" | "close" | "ignore">): void => {
      if (this.#opened.length % 1000 === 999) this.#opened = this.#opened.filter((earlier) => earlier.isOpen());
      this.#opened.push({ what, origin, test: currentTest(), ...handle });
    };
    for (const name of ["setTimeout", "setInterval"] as const) {
      const trap: ProxyHandler<(...args: unknown[]) => NodeJS.Timeout> = {
        apply(start, self, args) {
          const timer: NodeJS.Timeout = Reflect.apply(start, self, args);
          opened("timer", new Error(), {
            isOpen: () => !Reflect.get(timer, "_destroyed"),
            close: () => clearTimeout(timer),
            ignore: () => timer.unref(),
          });
          return timer;
        },
      };
      Reflect.set(globalThis, name, new Proxy(globalThis[name], trap));
    }
    Server.prototype.listen = new Proxy(Server.prototype.listen, {
      apply(listen, server: Server, args) {
        const sockets = new Set<Socket>();
        server.on("connection", (socket) => sockets.add(socket.once("close", () => sockets.delete(socket))));
        const close = (): void => {
          server.close();
          for (const socket of sockets) socket.destroy();
        };
        opened("server", new Error(), { isOpen: () => server.listening, close });
        return Reflect.apply(listen, server, args);
      },
    });
  }

  begin(folder: string): void {
    this.#folder = folder;
  }

  /** `settled` is false when something is still at work, and this process cannot be trusted with another spec. */
  async clear(): Promise<{ found: Leftover[]; settled: boolean }> {
    const found: Leftover[] = [];
    for (const { what, origin, test, isOpen, close, ignore } of this.#opened.splice(0)) {
      const open = isOpen();
      if (what === "server") close();
      if (!open) continue;
      // Vitest and Node's own fetch keep timers too, and those must be left to run.
      const places = placesOf(origin, this.#folder, what === "timer" ? 2 : undefined);
      // In a test, the outermost frame is the test's own line. Outside one, it is only an import.
      const place = test === undefined ? places[0] : places.at(-1);
      if (ignore && !place) ignore();
      else {
        close();
        if (found.length < 10) found.push({ what, place, test });
      }
    }
    for (let tries = 0; isBusy() && tries < SETTLE_TRIES; tries++) {
      await new Promise((resolve) => setTimeout(resolve, 1));
      await new Promise((resolve) => setImmediate(resolve));
    }
    return { found, settled: !isBusy() };
  }
}

/** Those of the top `depth` frames that are in the chapter. Source maps are slow, so they come last. */
function placesOf(origin: Error, folder: string, depth?: number): Place[] {
  const mapped = Error.prepareStackTrace;
  Error.prepareStackTrace = (error, frames) => {
    const own = frames.slice(0, depth).filter((frame) => frame.getFileName()?.startsWith(idOf(folder)));
    return own.length > 0 ? mapped?.(error, own) : "";
  };
  const stack = origin.stack ?? "";
  Error.prepareStackTrace = mapped;
  return placesIn(stack, folder);
}

/** The pipes to the runner, and writes to them, are not the spec's doing. */
function isBusy(): boolean {
  return activeResources().some((kind) => !/^(Pipe|Write|SimpleWrite)Wrap$/.test(kind));
}
