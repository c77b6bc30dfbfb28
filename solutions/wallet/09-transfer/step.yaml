kind: write
subject: code
list:
  - rule: A transfer moves the amount from one wallet to the other
    tests: [moves money]
  - rule: If `from` cannot cover it, the transfer throws a `TransferError`
    tests: [throws a TransferError]
  - rule: That error's `cause` is the `InsufficientFundsError`
    tests: [keeps its cause]
  - rule: A refused transfer changes neither wallet
    tests: [changes neither wallet]
  - rule: "`findCause` returns the error itself, if it is an instance of `kind`"
    tests: [the error itself]
  - rule: Otherwise it follows the causes, however far, to the first match
    tests: [along the chain, first of two]
  - rule: With no match, or no `Error` at all, it returns `undefined`
    tests: [gives undefined]
bugs:
  - says: takes the money from one wallet and never gives it to the other
    rule: 1
    try: Check both balances after a transfer.
    file: transfer.ts
    find: to.deposit(amount);
    replace: ""
  - says: pays the receiver, but leaves the sender's balance as it was
    rule: 1
    try: Check both balances after a transfer.
    file: transfer.ts
    find: to.deposit(amount);
    replace: from.deposit(amount); to.deposit(amount);
  - says: throws a plain Error instead of a TransferError
    rule: 2
    try: Check the class of the outermost error.
    file: transfer.ts
    find: new TransferError(
    replace: new Error(
  - says: throws nothing when a transfer fails
    rule: 2
    try: An `expect` inside a `catch` never runs if nothing is thrown.
    file: transfer.ts
    find: throw new TransferError("the transfer failed", { cause });
    replace: return;
  - says: throws a TransferError with no cause
    rule: 3
    try: Catch the error, and look at its `cause`.
    file: transfer.ts
    find: ", { cause }"
    replace: ""
  - says: pays the receiver even when the transfer fails
    rule: 4
    try: Look at the receiving wallet after a refusal.
    edits:
      - file: transfer.ts
        find: to.deposit(amount);
        replace: ""
      - file: transfer.ts
        find: try {
        replace: to.deposit(amount); try {
  - says: takes all that the sender has when the transfer fails
    rule: 4
    try: Look at the sending wallet after a refusal, with some money in it.
    file: transfer.ts
    find: catch (cause) {
    replace: catch (cause) { from.withdraw(from.balance());
  - says: pays the receiver and takes it back when the transfer fails, leaving two entries
    rule: 4
    try: Look at both histories after a refusal.
    file: transfer.ts
    find: catch (cause) {
    replace: catch (cause) { to.deposit(amount); to.withdraw(amount);
  - says: looks only at the causes in findCause, and never at the error itself
    rule: 5
    try: Search for the class of the outermost error.
    file: errors.ts
    find: if (error instanceof kind) return error;
    replace: if (error instanceof Error && error.cause instanceof kind) return error.cause;
  - says: never looks at a cause in findCause
    rule: 6
    try: Search for the class of an error that is wrapped in another.
    file: errors.ts
    find: return findCause(error.cause, kind);
    replace: return undefined;
  - says: gives up in findCause after the first cause
    rule: 6
    try: Build a chain of three errors.
    file: errors.ts
    find: return findCause(error.cause, kind);
    replace: "return error.cause instanceof kind ? error.cause : undefined;"
  - says: goes past the first match in findCause, and returns a deeper one
    rule: 6
    try: Wrap two errors of the same class, one inside the other, in a third of another class.
    file: errors.ts
    find: return findCause(error.cause, kind);
    replace: |-
      const found = findCause(error.cause, kind);
      return found && (findCause(found.cause, kind) ?? found);
  - says: returns the last error of the chain from findCause when none matches
    rule: 7
    try: Search for a class that is not in the chain.
    file: errors.ts
    find: return findCause(error.cause, kind);
    replace: return findCause(error.cause, kind) ?? (error as E);
  - says: hands back whatever findCause was given, if that is not an Error
    rule: 7
    try: Anything can be thrown. Try a string.
    file: errors.ts
    find: return undefined;
    replace: return error as E;
rewrites:
  - says: gives the errors other messages, and no `name` of their own
    edits:
      - file: transfer.ts
        find: the transfer failed
        replace: could not move the money
      - file: errors.ts
        find: insufficient funds
        replace: not enough in the wallet
      - file: errors.ts
        find: override name = "TransferError";
        replace: ""
      - file: errors.ts
        find: override name = "InsufficientFundsError";
        replace: ""
