import { code, fc, say, show, some } from "kata/checks";

export const cafe = Object.freeze({ name: "Cafe", email: "c@x.org" });
export const deli = Object.freeze({ name: "Deli", email: "d@x.org" });

export const anyEmail = some.of("a@x.org", "b@x.org", "", " A@X.org ", "$&");

export const anyDetails = fc
  .tuple(some.of("Cafe", "Deli", "", " café ", "__proto__"), anyEmail)
  .map(([name, email]) => ({ name, email }));

/** Shows a customer whose id is in a variable. */
export const withId = (details, id = "id") =>
  code(`{ ${id === "id" ? id : `id: ${id}`}, ${show(details).slice(2)}`);

/** Gives the new customer's id, which the scenario calls `id`. */
export async function createOne(api, details = cafe) {
  say`const { id } = await api.create(${details});`;
  return (await api.create({ ...details })).id;
}
