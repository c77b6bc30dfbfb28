import { text } from "node:stream/consumers";
import { must, rejects, same, say, serve, show } from "kata/checks";

/** A server that notes each call, and answers as `reply` says. */
export async function courier(reply) {
  const calls = [];
  const baseUrl = await serve(async (request, response) => {
    if (request.url === "/control") return response.end();
    const line = `${request.method} ${request.url}`;
    const sent = parsed(await text(request));
    calls.push(sent === "" ? [line] : [line, sent]);
    const [status, body] = reply(line, sent) ?? [500, `Unexpected: ${line}`];
    if (status === HANG_UP) return response.socket.end();
    response.writeHead(status);
    response.end(typeof body === "string" ? body : JSON.stringify(body));
  });
  return { baseUrl, calls };
}

export const HANG_UP = "hang up";

/** A courier that expects these calls, in this order, and answers them. */
export async function scripted(script) {
  for (const { line, status, body } of script) {
    if (status === HANG_UP) say(`// At ${line}, the server hangs up.`);
    else say(`// ${line} answers ${status}, ${brief(body)}`);
  }
  const due = [...script];
  const { baseUrl, calls } = await courier((line) => {
    if (line !== due[0]?.line) return undefined;
    const { status, body } = due.shift();
    return [status, body];
  });
  const expected = script.map(({ line, sent }) =>
    sent ? [line, sent] : [line],
  );
  const wasFollowed = () => {
    for (const [at, call] of expected.entries()) {
      same(calls[at], call, `Call ${at + 1} is wrong.`);
    }
    same(calls.slice(expected.length), [], "It makes more calls.");
  };
  return { baseUrl, wasFollowed };
}

/** The script up to one call, which fails. */
export function failingAt(script, at, status, body) {
  return [...script.slice(0, at), { ...script[at], status, body }];
}

export async function rejectsSaying(promise, body = "") {
  const { message } = await rejects(promise, Error);
  must(
    message.includes(body),
    `The message leaves out the body. It is:\n${brief(message)}`,
  );
}

/** A long text is shown by how it begins, and by its length. */
function brief(value) {
  if (typeof value !== "string" || value.length <= 50) return show(value);
  return `${show(value.slice(0, 14))}… (${value.length} characters)`;
}

function parsed(body) {
  try {
    return JSON.parse(body);
  } catch {
    return body;
  }
}
