import type { Sleeper } from "./sleeper.ts";

export interface Writer {
  write(text: string): void;
}

export async function countdown(out: Writer, sleeper: Sleeper): Promise<void> {}
