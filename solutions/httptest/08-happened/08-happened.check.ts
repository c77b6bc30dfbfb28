import { cases, follow, must, rejects, same, say, within } from "kata/checks";
import { HttpError } from "./errors.ts";
import { gate, noting } from "./notes.check.ts";
import { reportPlay } from "./plays.ts";
import { answer, faulty } from "./servers.check.ts";

const tides = { episode: "Tides", seconds: 90 };

function server(reply = answer(204)) {
  say`// The server, which notes each request, is:\n// ${reply}`;
  return noting(reply);
}

function report(url, play = tides, path = "") {
  if (path) say`await reportPlay(url + ${path}, ${play});`;
  else say`await reportPlay(url, ${play});`;
  return within(reportPlay(url + path, { ...play }));
}

function got(seen, ...lines) {
  same(
    seen.map(({ line }) => line),
    lines,
    "The server gets other requests.",
  );
}

cases(
  1,
  [[answer(200)], [answer(202, "thanks")], [answer(299)]],
  async (reply) => {
    const { url, seen } = await server(reply);
    await report(url);
    got(seen, "POST /plays");
  },
);

cases(1, [[]], async () => {
  const { url, seen } = await server();
  await Promise.all([report(url), report(url)]);
  await report(url);
  got(seen, "POST /plays", "POST /plays", "POST /plays");
});

cases(
  1,
  [[answer(503)], [faulty("hangs up without answering")]],
  async (reply) => {
    const { url, seen } = await server(reply);
    await rejects(report(url));
    got(seen, "POST /plays");
  },
);

cases(1, [[]], async () => {
  const arrival = gate();
  say("// The server gets the request, and has not answered yet.");
  const { url, control } = await noting(arrival.open);
  say`reportPlay(url, ${tides});`;
  const outcome = follow(reportPlay(url, tides));
  await within(arrival.opened, "It sends no request.");
  await control();
  must(outcome.state === "pending", "It does not wait for the answer.");
});

cases(2, [[["/V1.2/a%20b", "/plays", "/a//b"]]], async (paths) => {
  const { url, seen } = await server();
  for (const path of paths) {
    await report(url, tides, path);
    got(seen.splice(0), `POST ${path}/plays`);
  }
});

cases(
  3,
  [
    [
      [
        { episode: "", seconds: 0 },
        { episode: ' "A"\\\n', seconds: 0.5 },
        { episode: "é 😀 &<%", seconds: 86_401 },
      ],
    ],
  ],
  async (plays) => {
    const { url, seen } = await server();
    for (const play of plays) {
      await report(url, play);
      same(seen.pop()?.body, play, "The server gets something else.");
    }
  },
);

cases(3, [[tides, { episode: "Moths", seconds: 5 }]], async (...plays) => {
  const { url, seen } = await server();
  say("// Make both calls at once.");
  await Promise.all(plays.map((play) => report(url, play)));
  const bodies = seen.map(({ body }) => body);
  bodies.sort((a, b) => b.seconds - a.seconds);
  same(bodies, plays, "The server gets something else.");
});

cases(1, [[]], async () => {
  say("// The server answers 503 the first time, and 204 after that.");
  const replies = [answer(503)];
  const { url, seen } = await noting((...exchange) =>
    (replies.shift() ?? answer(204))(...exchange),
  );
  await rejects(report(url));
  await report(url);
  got(seen, "POST /plays", "POST /plays");
});

cases(
  5,
  [[404], [409, "{"], [429], [500, '{"status":200}'], [304]],
  async (status, body) => {
    const { url } = await server(answer(status, body));
    const error = await rejects(report(url), HttpError);
    same(error.status, status, "The error holds the wrong status.");
  },
);
