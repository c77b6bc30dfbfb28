export class InsufficientFundsError extends Error {
  override name = "InsufficientFundsError";

  constructor() {
    super("insufficient funds");
  }
}
