import { cases, must, needsThis, rejects, same, say } from "kata/checks";
import { beforeEach, vi } from "vitest";
import { DelegateCheckout, FieldCheckout, MethodCheckout } from "./checkout.ts";
import { askCourier } from "./courier.ts";
import { afterALongTime } from "./time.check.ts";

vi.mock("./courier.ts", () => ({ askCourier: vi.fn() }));

beforeEach(() => {
  askCourier.mockReset().mockResolvedValue(500);
});

const THROUGH = "make `total` go through it";
const NOTHING_ELSE = "changing nothing else about what it does";
const ALONE = "Left alone, all three must still use `askCourier`";

const seams = [
  {
    Checkout: DelegateCheckout,
    text: "const checkout = new DelegateCheckout({ delivery });",
    make: (delivery) => new DelegateCheckout(needsThis({ delivery })),
  },
  {
    Checkout: FieldCheckout,
    text: "const checkout = new FieldCheckout();\ncheckout.delivery = delivery;",
    make: (delivery) => Object.assign(new FieldCheckout(), { delivery }),
  },
  {
    Checkout: MethodCheckout,
    text: 'const checkout = new MethodCheckout();\nvi.spyOn(checkout, "delivery").mockImplementation(delivery);',
    make: (delivery) => Object.assign(new MethodCheckout(), { delivery }),
  },
];

/** Each sale is a price, a town, and what delivery costs just then. */
const sales = [
  [[1000, "York", 0]],
  [[0, "York", 30]],
  [[1_000_000, " St Ives", 2999]],
  [
    [1000, "London", 30],
    [1000, "Hull", 45],
  ],
  [
    [1000, "York", 30],
    [1000, "York", 45],
  ],
];
const eachSeam = seams.map((seam) => [seam]);
const eachSale = seams.flatMap((seam) => sales.map((list) => [seam, list]));

async function sell(checkout, name, stub, sales) {
  for (const [price, town, charge] of sales) {
    say(`// \`${name}\` now gives ${charge} for "${town}", and 900 elsewhere.`);
    stub.mockImplementation(async (asked) => (asked === town ? charge : 900));
    say`await checkout.total(${price}, ${town});`;
    same(await checkout.total(price, town), price + charge);
  }
}

cases(THROUGH, eachSale, async ({ text, make }, sales) => {
  const delivery = vi.fn();
  say(text);
  await sell(make(delivery), "delivery", delivery, sales);
  must(askCourier.mock.calls.length === 0, "It calls `askCourier` as well.");
});

cases(NOTHING_ELSE, eachSeam, async ({ text, make }) => {
  const error = new Error("closed");
  say('const delivery = () => Promise.reject(new Error("closed"));');
  say(text);
  const checkout = make(() => Promise.reject(error));
  say('await checkout.total(1000, "York");');
  same(await rejects(checkout.total(1000, "York")), error);
});

cases(THROUGH, eachSeam, async ({ Checkout, text, make }) => {
  say("const delivery = async () => 30;");
  say(text);
  const checkout = make(async () => 30);
  say(`const other = new ${Checkout.name}(); // \`askCourier\` gives 500`);
  const other = new Checkout();
  say('[await checkout.total(0, "York"), await other.total(0, "York")];');
  same(
    [await checkout.total(0, "York"), await other.total(0, "York")],
    [30, 500],
  );
});

cases(THROUGH, [[FieldCheckout], [MethodCheckout]], async (Checkout) => {
  say(`const checkout = new ${Checkout.name}();`);
  const checkout = new Checkout();
  say('await checkout.total(1000, "York");');
  await checkout.total(1000, "York");
  say("checkout.delivery = async () => 30;");
  checkout.delivery = async () => 30;
  say('await checkout.total(1000, "York");');
  same(await checkout.total(1000, "York"), 1030);
});

cases(ALONE, eachSale, ({ Checkout }, sales) => {
  say(`const checkout = new ${Checkout.name}();`);
  return sell(new Checkout(), "askCourier", askCourier, sales);
});

cases(NOTHING_ELSE, eachSeam, async ({ text, make }) => {
  say("const delivery = async (town: string) => town.length;");
  say(text);
  const checkout = make(async (town) => town.length);
  say(
    'const totals = [checkout.total(100, "Ely"), checkout.total(200, "York")];',
  );
  const totals = [checkout.total(100, "Ely"), checkout.total(200, "York")];
  say("await Promise.all(totals);");
  same(await Promise.all(totals), [103, 204]);
});

cases(NOTHING_ELSE, eachSeam, async ({ text, make }) => {
  say("const delivery = () => new Promise<number>(() => {}); // never answers");
  say(text);
  const checkout = make(() => new Promise(() => {}));
  const state = await afterALongTime('checkout.total(1000, "York");', () =>
    checkout.total(1000, "York"),
  );
  must(state === "pending", "It stops waiting for the delivery charge.");
});
