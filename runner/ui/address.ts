// Where the UI listens, and how a browser gets there.
import { createServer } from "node:net";
import { Refusal } from "../files/refusal.ts";

const PORTS_TRIED = 100;

export async function freePortFrom(first: number): Promise<number> {
  for (let port = first; port < Math.min(first + PORTS_TRIED, 65536); port++) {
    const server = createServer();
    const free = await new Promise((resolve) =>
      server.once("error", () => resolve(false)).listen(port, "127.0.0.1", () => server.close(() => resolve(true))),
    );
    if (free) return port;
  }
  throw new Refusal(`No port from ${first} upwards could be used. Give another with --port.`);
}

/** In GitHub Codespaces, the name under which this one port is forwarded. */
export function forwardedHost(port: number): string | undefined {
  const { CODESPACE_NAME: name, GITHUB_CODESPACES_PORT_FORWARDING_DOMAIN: domain } = process.env;
  // To Vite, a name that starts with a dot would be a wildcard.
  return name && domain && /^\w/.test(name) ? `${name}-${port}.${domain}`.toLowerCase() : undefined;
}

export function hasDisplay(): boolean {
  const { CI, SSH_CONNECTION, DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (CI || !process.stdout.isTTY) return false;
  return process.platform === "linux" ? Boolean(DISPLAY || WAYLAND_DISPLAY) : !SSH_CONNECTION;
}
