// Questions for a person at a terminal.

import { once } from "node:events";
import { createInterface } from "node:readline/promises";
import prompts from "prompts";
import { Refusal } from "../files/refusal.ts";
import { isDumb, isInteractive } from "./display.ts";
import { latinKey } from "./key-layouts.ts";
import { paint } from "./paint.ts";

export interface Choice {
  title: string;
  value: string;
  /** It stands above this choice and those that follow. */
  heading?: string;
}

/** The library strikes through a row that cannot be chosen, and a heading is one. */
const NOT_STRUCK = "\u001b[29m";
const SHOW_CURSOR = "\u001b[?25h";

/** Undefined if they back out. */
async function ask(question: Omit<prompts.PromptObject, "name">): Promise<unknown> {
  const restore = (): void => void process.stdout.write(SHOW_CURSOR);
  process.once("exit", restore);
  const { answer } = await prompts({ ...question, name: "answer" });
  process.off("exit", restore);
  return answer;
}

/** For a terminal that cannot move its cursor. */
async function askPlainly(message: string): Promise<string> {
  const lines = createInterface({ input: process.stdin, output: process.stdout, terminal: false });
  const answer = await lines.question(`${message} `);
  lines.close();
  return answer.trim();
}

/** With --yes, or nobody to ask, the answer is yes: whatever is replaced can be brought back. */
export async function confirm(message: string, yes: boolean | undefined): Promise<boolean> {
  if (yes || !isInteractive()) return true;
  const answer = isDumb() ? await askPlainly(`${message} (y/N)`) : await askForKey(`${message} (y/N)`);
  return latinKey(answer.slice(0, 1)).toLowerCase() === "y";
}

async function askForKey(message: string): Promise<string> {
  process.stdout.write(`${paint.cyan("?")} ${paint.bold(message)} `);
  process.stdin.setRawMode(true).resume();
  const [typed] = await once(process.stdin, "data");
  process.stdin.setRawMode(false).pause();
  process.stdout.write("\n");
  return String(typed);
}

export async function choose(
  message: string,
  choices: readonly Choice[],
  initial: number,
): Promise<string | undefined> {
  if (isDumb()) return (await choosePlainly(message, choices))[0];
  const rows = choices.flatMap(({ title, value, heading }) => [
    ...(heading ? [{ title: NOT_STRUCK + heading, value: "", disabled: true }] : []),
    { title, value },
  ]);
  const optionsPerPage = Math.max(3, (process.stdout.rows || 24) - 4);
  const select = {
    type: "select" as const,
    message,
    choices: rows,
    initial: rows.findIndex(({ value }) => value === choices[initial]?.value),
    warn: " ",
    optionsPerPage,
    hint: "↑↓ enter, or esc",
  };
  const answer = await ask(select);
  return typeof answer === "string" ? answer : undefined;
}

export async function chooseMany(message: string, choices: readonly Choice[]): Promise<string[]> {
  if (isDumb()) return choosePlainly(message, choices);
  const select = {
    type: "multiselect" as const,
    message,
    choices: [...choices],
    min: 1,
    optionsPerPage: 15,
    instructions: false,
    hint: "space picks, enter goes on",
  };
  const answer = await ask(select);
  if (!Array.isArray(answer)) throw new Refusal("Cancelled. Nothing was written.");
  return answer.map(String);
}

/** `objection` says what is wrong with an answer, if anything is. */
export async function askText(
  message: string,
  initial: string,
  objection: (text: string) => string | undefined = () => undefined,
): Promise<string> {
  const validate = (text: string): string | true => objection(text || initial) ?? true;
  const answer = isDumb()
    ? (await askPlainly(message)) || initial
    : await ask({ type: "text", message, initial, validate });
  if (typeof answer === "string" && objection(answer)) throw new Refusal(`Nothing was written: ${objection(answer)}`);

  if (typeof answer !== "string") throw new Refusal("Cancelled. Nothing was written.");
  return answer.trim();
}

async function choosePlainly(message: string, choices: readonly Choice[]): Promise<string[]> {
  const list = choices
    .map(({ title, heading }, index) => `${heading ? `${heading}\n` : ""}${String(index + 1).padStart(2)}. ${title}`)
    .join("\n");
  const typed = await askPlainly(`${list}\n${message} (by number)`);
  return typed.split(/[\s,]+/).flatMap((word) => choices[Number(word) - 1]?.value ?? []);
}
