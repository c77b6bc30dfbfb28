export type Booking = {
  pitch: "tent" | "van" | "hut";
  month: number;
  nights: number;
  adults: number;
  children: number;
  dogs: number;
  member: boolean;
  hookUp?: boolean;
  day?: number;
};
