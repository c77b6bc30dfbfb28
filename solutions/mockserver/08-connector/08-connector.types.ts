import { signature } from "kata/signatures";
import type { call } from "./call.ts";
import type { sendParcel } from "./courier.ts";

signature<
  typeof sendParcel,
  (
    baseUrl: string,
    parcel: { town: string; grams: number },
  ) => Promise<{ pence: number; label: string }>
>(
  "courier.ts",
  `export async function sendParcel(
  baseUrl: string,
  parcel: Parcel,
): Promise<Shipment>`,
);
signature<
  typeof call,
  (method: string, url: string, body?: object) => Promise<Response>
>(
  "call.ts",
  `export async function call(
  method: string,
  url: string,
  body?: object,
): Promise<Response>`,
);
