kind: write
subject: a publisher
list:
  - rule: "`publish` calls a subscriber exactly once, with the message"
    tests: [called once]
  - rule: Every subscriber gets the message
    tests: [every subscriber]
  - rule: A subscriber gets every message published after it subscribed
    tests: [every message]
  - rule: A subscriber gets no message from before it subscribed
    tests: [a latecomer]
  - rule: Subscribing the same function twice is the same as subscribing it once
    tests: [subscribing twice]
  - rule: Each publisher has its own subscribers
    tests: [its own subscribers]
bugs:
  - says: never calls anybody
    rule: 1
    try: Ask the mock what it was called with.
    file: publisher.ts
    find: subscriber(message);
    replace: void subscriber;
  - says: sends every message twice
    rule: 1
    try: "`toHaveBeenCalledWith` is content with any one matching call."
    file: publisher.ts
    find: subscriber(message);
    replace: "{ subscriber(message); subscriber(message); }"
  - says: calls a subscriber without the message
    rule: 1
    try: Check the arguments, as well as the number of calls.
    file: publisher.ts
    find: subscriber(message);
    replace: subscriber("");
  - says: calls a subscriber only after publish has returned
    rule: 1
    try: Look at the mock straight after `publish`, with no `await`.
    file: publisher.ts
    find: subscriber(message);
    replace: void Promise.resolve(message).then(subscriber);
  - says: remembers only its newest subscriber
    rule: 2
    try: Subscribe two mocks, and check them both.
    file: publisher.ts
    find: this.#subscribers.add(subscriber);
    replace: this.#subscribers.clear(); this.#subscribers.add(subscriber);
  - says: remembers only its first subscriber
    rule: 2
    try: Subscribe two mocks, and check them both.
    file: publisher.ts
    find: this.#subscribers.add(
    replace: if (this.#subscribers.size === 0) this.#subscribers.add(
  - says: forgets its subscribers after the first message
    rule: 3
    try: Publish more than once.
    file: publisher.ts
    find: subscriber(message);
    replace: subscriber(message); this.#subscribers.clear();
  - says: sends old messages to a new subscriber
    rule: 4
    try: Publish something before you subscribe.
    file: publisher.ts
    with: bugs/replays.ts
  - says: throws when it has no subscribers
    rule: 4
    try: Publish before anybody has subscribed.
    file: publisher.ts
    find: for (const subscriber
    replace: if (this.#subscribers.size === 0) throw new Error("nobody is listening"); for (const subscriber
  - says: sends a message to somebody who subscribed in the middle of publishing it
    rule: 4
    try: Let one subscriber subscribe a mock when it is called.
    file: publisher.ts
    find: "[...this.#subscribers]"
    replace: this.#subscribers
  - says: sends a message twice to somebody who subscribed twice
    rule: 5
    try: Subscribe the same mock twice, and count its calls.
    edits:
      - file: publisher.ts
        find: " = new Set<Subscriber>()"
        replace: ": Subscriber[] = []"
      - file: publisher.ts
        find: .add(subscriber)
        replace: .push(subscriber)
  - says: shares its subscribers with every other publisher
    rule: 6
    try: Subscribe to one publisher, and publish on another.
    edits:
      - file: publisher.ts
        find: new Set<Subscriber>()
        replace: shared
      - file: publisher.ts
        find: export class
        replace: const shared = new Set<Subscriber>(); export class
rewrites:
  - says: calls its newest subscriber first, and carries on if one throws
    edits:
      - file: publisher.ts
        find: "[...this.#subscribers]"
        replace: "[...this.#subscribers].reverse()"
      - file: publisher.ts
        find: subscriber(message);
        replace: try { subscriber(message); } catch {}
