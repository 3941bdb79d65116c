import type { Duplex } from "node:stream";
import type { Link } from "../../upload/link.js";
import { Inbox } from "../../upload/links/inbox.js";

/** A port that hangs must not keep the command from ending. */
const CLOSE_MILLISECONDS = 1000;

/** What a kind of port does for a link. */
interface Carrier {
  baud?: number;
  send(bytes: Buffer): void;
  close(): Promise<unknown>;
}

/** A link over any port. */
export class Wire extends Inbox implements Link {
  readonly baud?: number;

  constructor(private readonly carrier: Carrier) {
    super();
    this.baud = carrier.baud;
  }

  write(bytes: string): void {
    if (this.isOpen) this.carrier.send(Buffer.from(bytes, "latin1"));
  }

  async close(): Promise<void> {
    // The listener has asked for this end, and need not hear of it.
    this.listener = undefined;
    this.hangUp();
    let timer: NodeJS.Timeout | undefined;
    const patience = new Promise((resolve) => (timer = setTimeout(resolve, CLOSE_MILLISECONDS)));
    await Promise.race([this.carrier.close().catch(() => {}), patience]);
    clearTimeout(timer);
  }
}

export function streamLink(stream: Duplex, close: Carrier["close"], baud?: number): Link {
  const wire = new Wire({ baud, close, send: (bytes) => stream.write(bytes) });
  stream
    .on("data", (bytes: Buffer) => wire.receive(bytes))
    .on("error", ({ message }) => wire.hangUp(message))
    .on("end", () => wire.hangUp())
    .on("close", () => wire.hangUp());
  return wire;
}
