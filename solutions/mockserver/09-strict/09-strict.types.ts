import { signature } from "kata/signatures";
import type { cancelParcel } from "./cancel.ts";

signature<
  typeof cancelParcel,
  (baseUrl: string, bookingId: string, reason: string) => Promise<number>
>(
  "cancel.ts",
  `export async function cancelParcel(
  baseUrl: string,
  bookingId: string,
  reason: string,
): Promise<number>`,
);
