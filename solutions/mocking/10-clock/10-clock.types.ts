import { exactly, signature } from "kata/signatures";
import type { Clock, Reservation } from "./reservation.ts";

exactly<Clock, () => number>(
  "reservation.ts",
  "export type Clock = () => number",
);
signature<typeof Reservation, new (clock: Clock) => object>(
  "reservation.ts",
  "constructor(clock: Clock)",
);
signature<Reservation["hasExpired"], () => boolean>(
  "reservation.ts",
  "hasExpired(): boolean",
);
