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
  return { pence: 0, label: "" };
}
