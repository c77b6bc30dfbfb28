import { expect, test, vi } from "vitest";
import { Publisher, type Subscriber } from "./publisher.ts";

function subscriberTo(publisher: Publisher) {
  const subscriber = vi.fn<Subscriber>();
  publisher.subscribe(subscriber);
  return subscriber;
}

test("a subscriber is called once, with the message", () => {
  const publisher = new Publisher();
  const email = subscriberTo(publisher);

  publisher.publish("kittens");

  expect(email.mock.calls).toEqual([["kittens"]]);
});

test("every subscriber gets the message", () => {
  const publisher = new Publisher();
  const email = subscriberTo(publisher);
  const website = subscriberTo(publisher);

  publisher.publish("kittens");

  expect(email.mock.calls).toEqual([["kittens"]]);
  expect(website.mock.calls).toEqual([["kittens"]]);
});

test("subscribers go on getting every message", () => {
  const publisher = new Publisher();
  const email = subscriberTo(publisher);
  const website = subscriberTo(publisher);

  publisher.publish("kittens");
  publisher.publish("puppies");

  expect(email.mock.calls).toEqual([["kittens"], ["puppies"]]);
  expect(website.mock.calls).toEqual([["kittens"], ["puppies"]]);
});

test("a latecomer gets only what is published after it subscribes", () => {
  const publisher = new Publisher();
  publisher.publish("kittens");
  const email = subscriberTo(publisher);

  publisher.publish("puppies");

  expect(email).toHaveBeenCalledExactlyOnceWith("puppies");
});

test("a latecomer who subscribes during a publish misses that message", () => {
  const publisher = new Publisher();
  const email = vi.fn<Subscriber>();
  publisher.subscribe(() => publisher.subscribe(email));

  publisher.publish("kittens");

  expect(email).not.toHaveBeenCalled();
});

test("subscribing twice is the same as subscribing once", () => {
  const publisher = new Publisher();
  const email = subscriberTo(publisher);
  subscriberTo(publisher);
  publisher.subscribe(email);

  publisher.publish("kittens");

  expect(email).toHaveBeenCalledExactlyOnceWith("kittens");
});

test("each publisher has its own subscribers", () => {
  const email = subscriberTo(new Publisher());

  new Publisher().publish("kittens");

  expect(email).not.toHaveBeenCalled();
});
