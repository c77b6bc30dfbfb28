import { exactly } from "kata/signatures";
import type { Booking } from "./pricing.ts";

exactly<Pick<Booking, "day">, { day?: number }>("pricing.ts", "day?: number");
