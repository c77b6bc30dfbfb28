import {
  cases,
  cleanUp,
  code,
  follow,
  must,
  same,
  say,
  within,
} from "kata/checks";
import { vi } from "vitest";
import { gate, noting } from "./notes.check.ts";
import { answer, faulty } from "./servers.check.ts";
import { createTracker } from "./tracker.ts";

const accept = answer(204);

/** A new tracker, with a server of its own. */
async function tracking(reply = accept, name = "tracker", path = "") {
  const { url, seen, control } = await noting(reply);
  say(`const ${name} = createTracker(${path ? `other + "${path}"` : "url"});`);
  const tracker = createTracker(url + path);
  // Like a player's settings, one object serves for every play.
  const options = { incognito: false };
  return {
    tracker,
    seen,
    control,
    play(episode, incognito = false, seconds = 30) {
      options.incognito = incognito;
      say`${code(name)}.played(${{ episode, seconds }}, ${options});`;
      tracker.played({ episode, seconds }, options);
    },
    /** Flushes, and compares the episodes that have arrived, in any order. */
    async hasSent(...episodes) {
      say(`await ${name}.flush();`);
      await within(tracker.flush());
      const arrived = seen.map(({ body, line }) => body?.episode ?? line);
      same(arrived.sort(), episodes.sort(), "The server has had other plays.");
    },
  };
}

cases("An incognito play causes no request of any kind", [[]], async () => {
  const { play, hasSent, control } = await tracking();
  play("Secret", true);
  await hasSent();
  play("a");
  play("Secret", true);
  play("a", true);
  play("b");
  await hasSent("a", "b");
  await control();
  await hasSent("a", "b");
});

cases("Every ordinary play is reported", [[]], async () => {
  const { play, hasSent } = await tracking();
  play("a", true);
  play("a");
  play("a");
  await hasSent("a", "a");
  play("a");
  play("", false, 0);
  await hasSent("a", "a", "a", "");
});

cases("Every ordinary play is reported", [[12]], async (count) => {
  const { tracker, seen } = await tracking();
  const play = { episode: "a", seconds: 0.5 };
  say`const play = ${play};`;
  say`for (let n = 0; n < ${count}; n++) tracker.played(play, { incognito: false });`;
  for (let n = 0; n < count; n++) tracker.played(play, { incognito: false });
  say("await tracker.flush();");
  await within(tracker.flush());
  same(seen.length, count, "The server has had another number of plays.");
  for (const { body } of seen) same(body, play, "The play has changed.");
});

cases("Every ordinary play is reported", [[]], async () => {
  const first = await tracking(accept, "first");
  const second = await tracking(accept, "second", "/stats");
  first.play("a");
  second.play("b");
  await second.hasSent("b");
  await first.hasSent("a");
  same(second.seen[0].line, "POST /stats/plays", "It goes to the wrong place.");
});

const FLUSHES =
  "`flush()` resolves once nothing is left to send and nothing is on its way";

cases(FLUSHES, [[]], async () => {
  const { tracker, play, hasSent } = await tracking();
  play("a");
  say("tracker.flush(); // not awaited");
  tracker.flush();
  play("b");
  play("c");
  await hasSent("a", "b", "c");
});

cases(
  FLUSHES,
  [[["Slow", "Good"]], [["Good", "Slow"]], [["Bad", "Slow"]]],
  async (episodes) => {
    say('// The server holds back its answer to "Slow". "Bad" gets a 503.');
    const arrival = gate();
    const { tracker, play, control } = await tracking((_, response, note) => {
      if (note.body.episode === "Slow") arrival.open(response);
      else response.writeHead(note.body.episode === "Bad" ? 503 : 204).end();
    });
    for (const episode of episodes) play(episode);
    say("const flushes = [tracker.flush(), tracker.flush()];");
    const flushes = [tracker.flush(), tracker.flush()];
    const earliest = follow(Promise.race(flushes));
    const response = await within(arrival.opened, '"Slow" is never sent.');
    await control();
    await control();
    must(earliest.state === "pending", 'One ends before "Slow" is answered.');
    say('// Now the server answers "Slow".');
    response.end();
    await within(Promise.all(flushes));
  },
);

cases(
  "A report that fails is dropped quietly",
  [[answer(503)], [faulty("hangs up without answering")]],
  async (fail) => {
    const noise = listenForNoise();
    say`// "Bad" meets ${fail}`;
    const { play, hasSent, control } = await tracking(
      (request, response, note) =>
        (note.body.episode === "Bad" ? fail : accept)(request, response),
    );
    play("Bad");
    play("a");
    say("// Some time passes.");
    await control();
    await control();
    await hasSent("Bad", "a");
    play("b");
    await hasSent("Bad", "a", "b");
    must(noise.length === 0, noise[0]);
  },
);

function listenForNoise() {
  const noise = [];
  const unhandled = () => noise.push("It leaves a rejection unhandled.");
  process.on("unhandledRejection", unhandled);
  cleanUp(() => process.off("unhandledRejection", unhandled));
  for (const level of ["warn", "error"]) {
    const spy = vi.spyOn(console, level);
    spy.mockImplementation(() => noise.push(`It calls console.${level}.`));
    cleanUp(() => spy.mockRestore());
  }
  return noise;
}
