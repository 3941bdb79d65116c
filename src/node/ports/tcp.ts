import { once } from "node:events";
import { createConnection } from "node:net";
import type { Link } from "../../upload/link.js";
import { PortError } from "./libraries.js";
import { streamLink } from "./wire.js";

/** A board with WiFi offers its console there. */
const TELNET_PORT = 23;
const CONNECT_MILLISECONDS = 30_000;
const ADDRESS = /^tcp:\/\/(?:\[(.+)\]|([^:/]*))(?::(\d{1,5}))?\/?$/i;

const CAUSES: Record<string, string> = {
  ECONNREFUSED: "nothing listens there",
  ENOTFOUND: "no host has that name",
  EHOSTUNREACH: "the host cannot be reached",
  ENETUNREACH: "the host cannot be reached",
  ABORT_ERR: "no answer",
};

export const isTcp = (name: string): boolean => /^tcp:/i.test(name);

export async function openTcp(name: string): Promise<Link> {
  const [matched, inBrackets, host = inBrackets, port = TELNET_PORT] = ADDRESS.exec(name) ?? [];
  if (!matched || Number(port) > 0xffff) throw new PortError("write it as tcp://host:port");
  const socket = createConnection({ host: host || "localhost", port: Number(port), noDelay: true });
  try {
    await once(socket, "connect", { signal: AbortSignal.timeout(CONNECT_MILLISECONDS) });
  } catch (error) {
    socket.destroy();
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new PortError(code in CAUSES ? `${CAUSES[code]} (${code})` : message);
  }
  // The other end need not close its half for us to be done.
  return streamLink(socket, async () => socket.unref().destroySoon());
}
