import { statSync, type Stats } from "node:fs";
import type { Duplex } from "node:stream";
import type { Link } from "../../upload/link.js";
import { loadLibrary, PortError } from "./libraries.js";
import { streamLink } from "./wire.js";

export interface ListedPort {
  /** As `--port` takes it. */
  port: string;
  description: string;
}

type Callback = (error: Error | null) => void;

interface OpenPort extends Duplex {
  drain(drained: Callback): void;
  close(closed: Callback): void;
}

/** The part of the `serialport` package that is used here. */
export interface SerialLibrary {
  new (options: { path: string; baudRate: number }, opened: Callback): OpenPort;
  list(): Promise<{ path: string; manufacturer?: string; pnpId?: string; vendorId?: string }[]>;
}

/** The library gives no code, only the system's words. Windows denies access to a port in use. */
const CAUSES: [RegExp, string][] = [
  [
    /No such (file|device)|File not found/i,
    "no such port; check the cable, and see espruino-lcd ports",
  ],
  [
    /Cannot lock|busy|Access denied/i,
    "the port is busy; close the Web IDE or any other program that has it open",
  ],
  [
    /Permission denied|not permitted/i,
    "no permission to open it; on Linux, join the group that owns it (usually dialout) and log in again",
  ],
  [/Inappropriate ioctl|Is a directory/i, "this is not a serial port"],
];

const GONE = /Input\/output error|No such device|Device not configured/i;
const CHECK_MILLISECONDS = 250;

const loadSerial = (): SerialLibrary =>
  loadLibrary<{ SerialPort: SerialLibrary }>("serialport", "a serial port", "serialport")
    .SerialPort;

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** A path, one of Windows's names for a port, or a link to a device in the working folder. */
export const isSerial = (name: string): boolean =>
  /^(\.{0,2}[/\\]|com\d+$)/i.test(name) || Boolean(statsOf(name)?.isCharacterDevice());

/** When a cable is pulled during a read, the library reads nothing for ever, and says nothing. */
function linkOver(port: OpenPort, baud: number): Link {
  const close = (): Promise<unknown> => new Promise((closed) => port.close(closed));
  const checkLater = (): unknown =>
    setTimeout(port.drain.bind(port), CHECK_MILLISECONDS, (error) => {
      if (!error || !GONE.test(error.message)) return checkLater();
      port.emit("error", new Error("the port is gone"));
      return close();
    }).unref();
  checkLater();
  return streamLink(port, close, baud);
}

export async function openSerial(
  path: string,
  baudRate: number,
  SerialPort = loadSerial(),
): Promise<Link> {
  // The library would open a plain file, and then fail to set its rate.
  if (process.platform !== "win32" && statsOf(path)?.isFile())
    throw new PortError("this is a file, not a serial port");
  return new Promise((resolve, reject) => {
    const port = new SerialPort({ path, baudRate }, (error) => {
      if (!error) return resolve(linkOver(port, baudRate));
      const cause = CAUSES.find(([words]) => words.test(error.message))?.[1];
      reject(new PortError(cause ?? error.message));
    });
  });
}

export async function listSerial(SerialPort = loadSerial()): Promise<ListedPort[]> {
  const ports = await SerialPort.list().catch(({ message }: Error) => {
    throw new PortError(`the serial ports cannot be listed (${message}); a path may still open`);
  });
  return (
    ports
      // Linux names 32 of these, whether or not the computer has any.
      .filter(({ path, vendorId }) => vendorId || !/\/ttyS\d+$/.test(path))
      .map(({ path, manufacturer, pnpId }) => ({
        port: path,
        description: manufacturer ?? pnpId ?? "",
      }))
  );
}
