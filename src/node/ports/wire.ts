import type { Duplex } from "node:stream";
import type { Link } from "../../upload/link.js";

/** A port that hangs must not keep the command from ending. */
const CLOSE_MILLISECONDS = 1000;

/** What a kind of port does for a link. */
interface Carrier {
  baud?: number;
  send(bytes: Buffer): void;
  close(): Promise<unknown>;
}

/** A link over any port. What happens before there is a listener waits for it. */
export class Wire implements Link {
  readonly baud?: number;
  private unheard = "";
  private ending?: { cause?: string };
  private listener?: { onData(bytes: string): void; onHangUp(cause?: string): void };

  constructor(private readonly carrier: Carrier) {
    this.baud = carrier.baud;
  }

  write(bytes: string): void {
    if (!this.ending) this.carrier.send(Buffer.from(bytes, "latin1"));
  }

  listen(onData: (bytes: string) => void, onHangUp: (cause?: string) => void): void {
    this.listener = { onData, onHangUp };
    if (this.unheard) onData(this.unheard);
    this.unheard = "";
    if (this.ending) onHangUp(this.ending.cause);
  }

  async close(): Promise<void> {
    this.listener = undefined;
    this.hangUp();
    let timer: NodeJS.Timeout | undefined;
    const patience = new Promise((resolve) => (timer = setTimeout(resolve, CLOSE_MILLISECONDS)));
    await Promise.race([this.carrier.close().catch(() => {}), patience]);
    clearTimeout(timer);
  }

  receive(bytes: Buffer): void {
    if (this.listener) this.listener.onData(bytes.toString("latin1"));
    else this.unheard += bytes.toString("latin1");
  }

  hangUp(cause?: string): void {
    if (this.ending) return;
    this.ending = { cause };
    this.listener?.onHangUp(cause);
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
