kind: write
subject: a publisher
bugs:
  - says: remembers only its newest subscriber
    try: Subscribe two mocks, and check them both.
    file: publisher.ts
    find: this.#subscribers.add(subscriber);
    replace: this.#subscribers.clear(); this.#subscribers.add(subscriber);
  - says: sends a message twice to somebody who subscribed twice
    try: Subscribe the same mock twice, and count its calls.
    edits:
      - file: publisher.ts
        find: " = new Set<Subscriber>()"
        replace: ": Subscriber[] = []"
      - file: publisher.ts
        find: .add(subscriber)
        replace: .push(subscriber)
  - says: forgets its subscribers after the first message
    try: Publish more than once.
    file: publisher.ts
    find: subscriber(message);
    replace: subscriber(message); this.#subscribers.clear();
  - says: sends old messages to a new subscriber
    try: Publish something before you subscribe.
    file: publisher.ts
    with: bugs/replays.ts
rewrites:
  - says: calls its newest subscriber first
    file: publisher.ts
    find: of this.#subscribers)
    replace: of [...this.#subscribers].reverse())
