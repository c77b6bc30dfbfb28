import { expect, test, vi } from "vitest";
import { Publisher, type Subscriber } from "./publisher.ts";

function subscriberTo(publisher: Publisher) {
  const subscriber = vi.fn<Subscriber>();
  publisher.subscribe(subscriber);
  return subscriber;
}

test("every subscriber gets every message, exactly once", () => {
  const publisher = new Publisher();
  const email = subscriberTo(publisher);
  const website = subscriberTo(publisher);

  publisher.publish("kittens");
  publisher.publish("puppies");

  expect(email.mock.calls).toEqual([["kittens"], ["puppies"]]);
  expect(website.mock.calls).toEqual([["kittens"], ["puppies"]]);
});

test("subscribing twice is the same as subscribing once", () => {
  const publisher = new Publisher();
  const email = subscriberTo(publisher);
  publisher.subscribe(email);

  publisher.publish("kittens");

  expect(email).toHaveBeenCalledExactlyOnceWith("kittens");
});

test("a latecomer gets only what is published after it subscribes", () => {
  const publisher = new Publisher();
  publisher.publish("kittens");
  const email = subscriberTo(publisher);

  publisher.publish("puppies");

  expect(email).toHaveBeenCalledExactlyOnceWith("puppies");
});

test("each publisher has its own subscribers", () => {
  const email = subscriberTo(new Publisher());

  new Publisher().publish("kittens");

  expect(email).not.toHaveBeenCalled();
});
