export class InsufficientFundsError extends Error {
  override name = "InsufficientFundsError";

  constructor() {
    super("insufficient funds");
  }
}

export class TransferError extends Error {
  override name = "TransferError";
}

export function findCause<E extends Error>(
  error: unknown,
  kind: new (...args: never[]) => E,
): E | undefined {
  if (error instanceof kind) return error;
  if (!(error instanceof Error)) return undefined;
  return findCause(error.cause, kind);
}
