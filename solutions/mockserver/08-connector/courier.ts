import { call } from "./call.ts";

export interface Parcel {
  readonly town: string;
  readonly grams: number;
}

export interface Shipment {
  readonly pence: number;
  readonly label: string;
}

export async function sendParcel(
  baseUrl: string,
  parcel: Parcel,
): Promise<Shipment> {
  const { quoteId, pence } = await getQuote(baseUrl, parcel);
  const bookingId = await book(baseUrl, quoteId);
  return { pence, label: await getLabel(baseUrl, bookingId) };
}

async function getQuote(baseUrl: string, { town, grams }: Parcel) {
  const response = await call("POST", `${baseUrl}/quotes`, { town, grams });
  return (await response.json()) as { quoteId: string; pence: number };
}

async function book(baseUrl: string, quoteId: string): Promise<string> {
  const response = await call("POST", `${baseUrl}/bookings`, { quoteId });
  const { bookingId } = (await response.json()) as { bookingId: string };
  return bookingId;
}

async function getLabel(baseUrl: string, bookingId: string): Promise<string> {
  const response = await call("GET", `${baseUrl}/bookings/${bookingId}/label`);
  return response.text();
}
