export type Bitcoin = number & { readonly brand: "Bitcoin" };

export function btc(amount: number): Bitcoin {
  if (!Number.isInteger(amount) || amount < 0) {
    throw new RangeError(`${amount} is not a whole, non-negative amount`);
  }
  return amount as Bitcoin;
}
