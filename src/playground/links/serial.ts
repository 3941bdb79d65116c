// A board on a USB cable or a serial adapter, through Web Serial.

import { InputError } from "../../host/errors.js";
import type { Link } from "../../upload/link.js";
import { Inbox, toBytes } from "../../upload/links/inbox.js";

/** The browser's own 255 bytes would overflow while the page is busy. */
const BUFFER_BYTES = 65_536;
/** The port goes on after these, with a new stream. A wrong rate causes many of them. */
const LINE_ERRORS = ["BufferOverrunError", "BreakError", "FramingError", "ParityError"];
const UNPLUGGED = "the cable was pulled, or the board lost its power";

const causeOf = ({ name, message }: Error): string =>
  name === "NetworkError" ? UNPLUGGED : message;

class SerialLink implements Link {
  private readonly inbox = new Inbox();
  private readonly writer: WritableStreamDefaultWriter<Uint8Array>;
  private readonly reading: Promise<void>;
  private reader?: ReadableStreamDefaultReader<Uint8Array>;
  private closing?: Promise<void>;

  constructor(
    private readonly port: SerialPort,
    readonly baud: number,
  ) {
    this.writer = port.writable!.getWriter();
    this.reading = this.readAll();
  }

  write(bytes: string): void {
    if (!this.inbox.isOpen) return;
    this.writer.write(toBytes(bytes)).catch((error: Error) => this.inbox.hangUp(causeOf(error)));
  }

  listen(...listeners: Parameters<Link["listen"]>): void {
    this.inbox.listen(...listeners);
  }

  close(): Promise<void> {
    this.inbox.hangUp();
    return (this.closing ??= this.release());
  }

  private async readAll(): Promise<void> {
    while (this.inbox.isOpen && this.port.readable) {
      const reader = (this.reader = this.port.readable.getReader());
      try {
        for (let next = await reader.read(); !next.done; next = await reader.read())
          this.inbox.receive(next.value);
        break;
      } catch (error) {
        if (!LINE_ERRORS.includes((error as Error).name))
          this.inbox.hangUp(causeOf(error as Error));
      } finally {
        reader.releaseLock();
      }
    }
    this.inbox.hangUp(UNPLUGGED);
  }

  /** A port closes only with both streams unlocked. One that is gone may refuse any step. */
  private async release(): Promise<void> {
    await Promise.allSettled([this.reader?.cancel(), this.writer.abort(), this.reading]);
    this.writer.releaseLock();
    await this.port.close().catch(() => {});
  }
}

/** Shows the browser's list of ports. That needs a click just before it. */
export async function chooseSerialPort(): Promise<SerialPort> {
  try {
    return await navigator.serial.requestPort();
  } catch (error) {
    const { name, message } = error as Error;
    throw new InputError(
      name === "NotFoundError"
        ? "no port was chosen, so nothing was sent. If your board was not in the list, try " +
            "another cable: some carry only power"
        : `the browser would not list the ports: ${message}`,
    );
  }
}

export async function openSerialLink(port: SerialPort, baud: number): Promise<Link> {
  try {
    await port.open({ baudRate: baud, bufferSize: BUFFER_BYTES });
  } catch {
    // The browser gives one error for every cause.
    throw new InputError(
      "the port is busy or would not open, so nothing was sent. Disconnect the Web IDE or any " +
        "other program from it. On Linux, your user must be in the port's group, often dialout",
    );
  }
  return new SerialLink(port, baud);
}
