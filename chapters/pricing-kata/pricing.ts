export type Booking = {
  pitch: "tent" | "van" | "hut";
  month: number;
  nights: number;
  adults: number;
  children: number;
  dogs: number;
  member: boolean;
};

export function price(b: Booking): number {
  let t = 0;
  let n = b.nights;
  let x = 0;
  let done = false;
  if (b.pitch !== "hut") {
    if (b.pitch === "tent") {
      t = 1200;
      if (b.month > 6 && b.month < 9) t = t + 400;
    } else {
      if (b.month === 7 || b.month === 8) {
        t = 2400;
      } else {
        t = 1800;
      }
      t = t + b.dogs * 200;
      done = true;
    }
    x = b.children;
    if (b.adults > 2) {
      t = t + (b.adults - 2) * 500;
    } else if (b.adults === 1) {
      if (x > 0) x--;
    }
    t = t + x * 275;
  } else {
    t = 5500;
    if (b.month <= 6 || b.month >= 9) t = t - 1500;
    x = b.adults + b.children;
    while (x > 4) {
      t = t + 350;
      x--;
    }
    if (n === 1) n = 2;
  }
  t = t * n;
  // weekly offer
  if (n >= 7) {
    t = t - 1200;
    if (b.pitch !== "tent") {
      t = t - 600;
      if (!done) t = t - 2200;
    }
  }
  // members get 10% off everything
  if (b.member) {
    x = Math.floor(t / 10);
    t = t - x;
  }
  if (!done && b.dogs > 0) {
    if (b.pitch === "hut") {
      return t + 1500;
    }
    t = t + n * 200 * b.dogs;
  }
  return t;
}
