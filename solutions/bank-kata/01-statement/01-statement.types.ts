import { signature } from "kata/signatures";
import type { openAccount } from "./bank.ts";

signature<
  typeof openAccount,
  () => { deposit: (pence: number) => void; printStatement: () => void }
>("bank.ts", "export function openAccount(): Account");
