import {
  cases,
  FAULTS,
  must,
  named,
  rejects,
  same,
  say,
  serve,
  show,
  within,
} from "kata/checks";
import { HttpError } from "./errors.ts";
import { fetchWithMirror } from "./mirror.ts";
import { answer, faulty, feed } from "./servers.check.ts";

const fromMain = answer(200, feed("Main"));
const fromMirror = answer(200, feed("Mirror"));
const [silent, halfWay] = FAULTS.stalls.map(slow);

function slow(fault) {
  return named(
    `${fault}; expire() is called`,
    async (request, response, expire) => {
      await faulty(fault)(request, response);
      expire();
    },
  );
}

/** A main server and a mirror, with deadlines that pass on `expire()`. */
async function twoServers() {
  const events = [];
  let listeners = {};
  let latest = new AbortController();
  const deadline = () => {
    events.push("deadline()");
    latest = new AbortController();
    return latest.signal;
  };
  const expire = () => latest.abort(new DOMException("slow", "TimeoutError"));
  const origin = await serve((request, response) => {
    const name = new URL(request.url, origin).searchParams.get("at");
    if (!listeners[name]) return response.writeHead(501).end();
    events.push(name);
    listeners[name](request, response, expire);
  });
  return {
    events,
    expire,
    reason: () => latest.signal.reason,
    control: async () => (await fetch(origin)).text(),
    download(main, mirror = fromMirror) {
      say`// main: ${main}\n// mirror: ${mirror}`;
      say("await fetchWithMirror(main, mirror, deadline);");
      listeners = { main, mirror };
      events.length = 0;
      const urls = [`${origin}/?at=main`, `${origin}/?at=mirror`];
      return within(fetchWithMirror(...urls, deadline));
    },
  };
}

function asks(events, ...expected) {
  const requests = events.filter((event) => event !== "deadline()");
  same(requests, expected, "These are its requests, in order.");
}

async function gives(download, title) {
  same((await download).title, title, "The feed has the wrong title.");
}

cases(1, [[]], async () => {
  const { download, events, expire, control } = await twoServers();
  await gives(download(answer(203, feed("Main"))), "Main");
  say("expire();");
  expire();
  await control();
  await control();
  asks(events, "main");
});

cases(2, [[silent], [halfWay]], async (main) => {
  const { download, events } = await twoServers();
  await gives(download(main), "Mirror");
  asks(events, "main", "mirror");
  await gives(download(fromMain), "Main");
});

cases(
  "Each download gets a fresh signal, from a call to `deadline()` just before it starts",
  [
    [fromMain, ["deadline()", "main"]],
    [silent, ["deadline()", "main", "deadline()", "mirror"]],
  ],
  async (main, expected) => {
    const { download, events } = await twoServers();
    await download(main);
    same(events, expected, "These are its deadlines and requests, in order.");
  },
);

cases(2, [[]], async () => {
  const [late, prompt] = [await twoServers(), await twoServers()];
  say("// Make two calls at once, each with its own servers and deadline.");
  await Promise.all([
    gives(late.download(silent), "Mirror"),
    gives(prompt.download(fromMain), "Main"),
  ]);
});

cases(2, [[]], async () => {
  say('// The servers give the feeds "Main" and "Mirror".');
  say("// The first signal from deadline() has timed out already.");
  const late = AbortSignal.abort(new DOMException("slow", "TimeoutError"));
  const signals = [late];
  const deadline = () => signals.shift() ?? new AbortController().signal;
  const [main, mirror] = [await serve(fromMain), await serve(fromMirror)];
  say("await fetchWithMirror(main, mirror, deadline);");
  await gives(within(fetchWithMirror(main, mirror, deadline)), "Mirror");
});

cases(3, [[silent], [halfWay]], async (mirror) => {
  const { download, reason } = await twoServers();
  const error = await rejects(download(silent, mirror));
  must(
    error === reason(),
    () => `It rejects with ${show(error)}, not the latest signal's reason.`,
  );
});

cases(4, [[404], [408], [500], [503], [504]], async (status) => {
  const { download, events } = await twoServers();
  const error = await rejects(download(answer(status)), HttpError);
  same(error.status, status, "The error holds the wrong status.");
  must(!events.includes("mirror"), "It asks the mirror.");
});

cases(4, [[404]], async (status) => {
  const { download } = await twoServers();
  const error = await rejects(download(silent, answer(status)), HttpError);
  same(error.status, status, "The error holds the wrong status.");
});

cases(
  5,
  [
    [answer(200), SyntaxError],
    ...FAULTS.drops.map((fault) => [faulty(fault), TypeError]),
  ],
  async (main, kind) => {
    const { download, events } = await twoServers();
    await rejects(download(main), kind);
    must(!events.includes("mirror"), "It asks the mirror.");
  },
);

cases(5, [[answer(200, "For sale")]], async (mirror) => {
  const { download } = await twoServers();
  await rejects(download(silent, mirror), SyntaxError);
});
