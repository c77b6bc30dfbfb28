import type { Sleeper } from "./sleeper.ts";

export interface Writer {
  write(text: string): void;
}

const START = 3;

export async function countdown(out: Writer, _sleeper: Sleeper): Promise<void> {
  for (let count = START; count > 0; count--) {
    out.write(`${count}\n`);
  }
  out.write("Go!\n");
}
