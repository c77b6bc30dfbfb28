kind: write
subject: code
bugs:
  - says: takes the money from one wallet and never gives it to the other
    try: Check both balances after a transfer.
    file: transfer.ts
    find: to.deposit(amount);
    replace: ""
  - says: pays the receiver, but leaves the sender's balance as it was
    try: Check both balances after a transfer.
    file: transfer.ts
    find: to.deposit(amount);
    replace: from.deposit(amount); to.deposit(amount);
  - says: pays the receiver even when the transfer fails
    try: Look at the receiving wallet after a refusal.
    edits:
      - file: transfer.ts
        find: to.deposit(amount);
        replace: ""
      - file: transfer.ts
        find: try {
        replace: to.deposit(amount); try {
  - says: throws a TransferError with no cause
    try: Catch the error, and look at its `cause`.
    file: transfer.ts
    find: ", { cause }"
    replace: ""
  - says: lets the InsufficientFundsError out without wrapping it
    try: Check the class of the outermost error.
    file: transfer.ts
    find: throw new TransferError("the transfer failed", { cause });
    replace: throw cause;
  - says: throws nothing when a transfer fails
    try: An `expect` inside a `catch` never runs if nothing is thrown.
    file: transfer.ts
    find: throw new TransferError("the transfer failed", { cause });
    replace: return;
  - says: looks only at the causes in findCause, and never at the error itself
    try: Search for the class of the outermost error.
    file: errors.ts
    find: if (error instanceof kind) return error;
    replace: if (error instanceof Error && error.cause instanceof kind) return error.cause;
  - says: gives up in findCause after the first cause
    try: Build a chain of three errors.
    file: errors.ts
    find: return findCause(error.cause, kind);
    replace: "return error.cause instanceof kind ? error.cause : undefined;"
  - says: returns the last error of the chain from findCause when none matches
    try: Search for a class that is not in the chain.
    file: errors.ts
    find: return findCause(error.cause, kind);
    replace: return findCause(error.cause, kind) ?? (error as E);
rewrites:
  - says: words the error messages differently
    edits:
      - file: transfer.ts
        find: the transfer failed
        replace: could not move the money
      - file: errors.ts
        find: insufficient funds
        replace: not enough in the wallet
