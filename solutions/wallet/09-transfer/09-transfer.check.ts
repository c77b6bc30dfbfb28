import { cases, must, named, say, show, throws } from "kata/checks";
import { btc } from "./bitcoin.ts";
import { findCause, InsufficientFundsError, TransferError } from "./errors.ts";
import { Model } from "./model.check.ts";
import { transfer } from "./transfer.ts";

// Each row is what `from` holds, what `to` holds, and the amount.
const covered = [
  [20, 0, 7],
  [20, 1, 20],
  [20, 20, 7],
  [1, 50, 1],
  [20, 1, 0],
  [0, 0, 0],
  [2 ** 33, 1, 2 ** 32],
];
const uncovered = [
  [20, 0, 21],
  [0, 0, 1],
  [20, 50, 21],
  [200, 1, 1000],
];

function refusedTransfer(sender, receiver, amount) {
  const from = new Model("from", sender);
  const to = new Model("to", receiver);
  say`transfer(from, to, btc(${amount})); // too much`;
  const error = throws(
    () => transfer(from.wallet, to.wallet, btc(amount)),
    TransferError,
  );
  return { from, to, error };
}

cases(1, covered, (sender, receiver, amount) => {
  const [from, to] = [new Model("from", sender), new Model("to", receiver)];
  for (const [payer, payee] of [
    [from, to],
    [to, from],
  ]) {
    say(`transfer(${payer.name}, ${payee.name}, btc(${amount}));`);
    transfer(payer.wallet, payee.wallet, btc(amount));
    payer.record("withdrawal", amount);
    payee.record("deposit", amount);
    from.readBalance();
    to.readBalance();
  }
});

cases(2, uncovered, refusedTransfer);

cases(3, uncovered, (...row) => {
  const { cause } = refusedTransfer(...row).error;
  must(
    cause instanceof InsufficientFundsError,
    () => `The error's \`cause\` is ${show(cause)}.`,
  );
});

cases(4, uncovered, (...row) => {
  const { from, to } = refusedTransfer(...row);
  for (const model of [from, to]) {
    model.readBalance();
    model.readHistory();
  }
});

cases(2, [[20, 21]], (opening, amount) => {
  const { wallet } = new Model("wallet", opening);
  say`transfer(wallet, wallet, btc(${amount})); // too much`;
  throws(() => transfer(wallet, wallet, btc(amount)), TransferError);
});

class TooBig extends RangeError {}

/** Makes errors of these classes, outermost first, each caused by the next. */
function chainOf(classes, ...rootCause) {
  const chain = [];
  let causes = rootCause;
  for (const errorClass of classes.toReversed()) {
    const name = `error${chain.length + 1}`;
    const options = causes.map((cause) => ({ cause }));
    const args = ["oops", ...options];
    say(
      `const ${name} = new ${errorClass.name}(${args.map((arg) => show(arg)).join(", ")});`,
    );
    chain.unshift(named(name, new errorClass(...args)));
    causes = [chain[0]];
  }
  return chain;
}

function expectFound(error, kind, expected) {
  say`findCause(${error}, ${kind});`;
  const found = findCause(error, kind);
  must(
    found === expected,
    () => `It should return ${show(expected)}, and not ${show(found)}.`,
  );
}

function findsFirst(kind, classes) {
  if ([kind, ...classes].includes(TooBig))
    say`class TooBig extends RangeError {}`;
  const chain = chainOf(classes);
  expectFound(
    chain[0],
    kind,
    chain.find((error) => error instanceof kind),
  );
}

cases(
  5,
  [
    [RangeError, [RangeError]],
    [RangeError, [RangeError, RangeError]],
    [Error, [TypeError, Error]],
    [RangeError, [TooBig]],
    [TooBig, [TooBig]],
  ],
  findsFirst,
);

cases(
  6,
  [
    [RangeError, [Error, RangeError]],
    [RangeError, [Error, Error, RangeError]],
    [RangeError, [Error, TooBig, RangeError]],
    [TooBig, [RangeError, TooBig]],
    [RangeError, [Error, RangeError, TypeError, RangeError]],
  ],
  findsFirst,
);

cases(6, [[5], [150]], (depth) => {
  say`const root = new RangeError("root");`;
  say`let error: Error = root;`;
  say`for (let i = 0; i < ${depth}; i++) error = new Error("oops", { cause: error });`;
  const root = named("root", new RangeError("root"));
  let error = root;
  for (let i = 0; i < depth; i++) error = new Error("oops", { cause: error });
  expectFound(named("error", error), RangeError, root);
});

const notErrors = [
  [undefined],
  [null],
  [0],
  ["RangeError"],
  [{}],
  [{ name: "RangeError", message: "oops" }],
];

cases(
  7,
  [
    [TooBig, [RangeError]],
    [RangeError, [TypeError, Error, SyntaxError]],
  ],
  findsFirst,
);

cases(7, notErrors, (thrown) => {
  expectFound(thrown, RangeError, undefined);
  expectFound(thrown, Error, undefined);
});

cases(7, notErrors, (cause) => {
  const [error] = chainOf([Error], cause);
  expectFound(error, RangeError, undefined);
});
