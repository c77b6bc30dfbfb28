export interface Booking {
  readonly pitch: "tent" | "van" | "hut";
  readonly month: number;
  readonly day?: number;
  readonly nights: number;
  readonly adults: number;
  readonly children: number;
  readonly dogs: number;
  readonly member: boolean;
  readonly hookUp?: boolean;
}

const ITEMS = [
  "pitch",
  "guests",
  "dogs",
  "electricity",
  "free night",
  "member",
] as const;

type Item = (typeof ITEMS)[number];
export type Line = { item: Item; pence: number };

class Ledger {
  readonly #totals = new Map<Item, number>();
  discountable = 0;

  post(item: Item, pence: number, discountable = true): void {
    this.#totals.set(item, (this.#totals.get(item) ?? 0) + pence);
    if (discountable) this.discountable += pence;
  }

  lines(): Line[] {
    return ITEMS.flatMap((item) => {
      const pence = this.#totals.get(item);
      return pence ? [{ item, pence }] : [];
    });
  }
}

const RATES = { tent: [1200, 1600], van: [1800, 2400], hut: [4000, 5500] };

function isSummer({ month, day }: Booking, night: number): boolean {
  const date = day === undefined ? 1 : day + night;
  if (month === 6) return date > 30;
  return month === 7 || (month === 8 && date <= 31);
}

export function itemise(booking: Booking): Line[] {
  const { pitch, nights, adults, children, dogs } = booking;
  const [usual, summer] = RATES[pitch];
  const power = booking.hookUp && pitch !== "hut" ? 425 : 0;
  const ledger = new Ledger();
  const charged = pitch === "hut" && nights === 1 ? 2 : nights;
  for (let night = 0; night < charged; night++) {
    ledger.post("pitch", isSummer(booking, night) ? summer : usual);
    ledger.post("electricity", power);
    if (night === 6) ledger.post("free night", -usual - power);
    if (pitch === "hut") {
      ledger.post("guests", 350 * Math.max(0, adults + children - 4));
      if (night === 0 && dogs > 0) ledger.post("dogs", 1500, false);
    } else {
      ledger.post("guests", 500 * Math.max(0, adults - 2) + 275 * children);
      if (adults === 1 && children > 0) ledger.post("guests", -275);
      ledger.post("dogs", 200 * dogs, pitch === "van");
    }
  }
  if (booking.member) {
    ledger.post("member", -Math.floor(ledger.discountable / 10));
  }
  return ledger.lines();
}

export const price = (booking: Booking): number =>
  itemise(booking).reduce((sum, line) => sum + line.pence, 0);
