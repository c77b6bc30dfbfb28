kind: write
subject: code
bugs:
  - says: takes the money from one wallet and never gives it to the other
    file: transfer.ts
    find: to.deposit(amount);
    replace: ""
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
    file: transfer.ts
    find: ", { cause }"
    replace: ""
  - says: lets the InsufficientFundsError out without wrapping it
    try: Check the class of the outermost error.
    file: transfer.ts
    find: throw new TransferError("the transfer failed", { cause });
    replace: throw cause;
  - says: gives up in findCause after the first cause
    try: Build a chain of three errors.
    file: errors.ts
    find: return findCause(error.cause, kind);
    replace: "return error.cause instanceof kind ? error.cause : undefined;"
  - says: returns the last error of the chain from findCause when none matches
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
