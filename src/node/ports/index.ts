// From what the user calls a port to a link.

import { InputError } from "../../host/errors.js";
import { printable } from "../../host/printable.js";
import type { Link, Port } from "../../upload/link.js";
import { openBluetooth } from "./bluetooth.js";
import { PortError } from "./libraries.js";
import type { Noble, Peripheral } from "./noble.js";
import { Radio } from "./radio.js";
import { asListed, findBoards, isAddress, listBoards } from "./search.js";
import { isSerial, listSerial, openSerial, type ListedPort, type SerialLibrary } from "./serial.js";
import { isTcp, openTcp } from "./tcp.js";

export type { ListedPort };

/** What takes the place of the libraries, in tests. */
export interface Libraries {
  noble?: Noble;
  serial?: SerialLibrary;
}

export interface LinkOptions extends Libraries {
  baud?: number;
  /** How long to listen, at the least, for boards of a name. */
  scanSeconds?: number;
  /** Hears of a search, and of what it has found. */
  tell?(line: string): void;
}

const USUAL_BAUD = 9600;

const described = ({ port, description }: ListedPort): string =>
  printable(description ? `${port} (${description})` : port);

const openWired = (path: string, { baud = USUAL_BAUD, serial }: LinkOptions): Promise<Link> =>
  openSerial(path, baud, serial);

async function wiredNamed(name: string, { serial }: Libraries): Promise<ListedPort[]> {
  // Without a list of serial ports, the board may still be on Bluetooth.
  const ports = await listSerial(serial).catch(() => []);
  return ports.filter((port) => described(port).toLowerCase().includes(name.toLowerCase()));
}

/** A name must fit one port only, so as not to pick one of several boards by chance. */
function theOnly(ports: ListedPort[], options: LinkOptions): ListedPort {
  if (ports.length === 0)
    throw new PortError(
      "no such board was heard on Bluetooth; a board that is connected elsewhere is silent, " +
        "and espruino-lcd ports lists the others",
    );
  if (ports.length > 1)
    throw new PortError(`choose one with --port: ${ports.map(described).join(", ")}`);
  options.tell?.(`Found ${described(ports[0])}`);
  return ports[0];
}

async function openFound({ type, name }: Port, options: LinkOptions): Promise<Link> {
  const wired = type === "name" && !isAddress(name) ? await wiredNamed(name, options) : [];
  let radio: Radio | undefined;
  let boards: Peripheral[] = [];
  try {
    radio = await Radio.start(options.noble).catch((error: unknown) => {
      if (wired.length > 0) return undefined;
      // What was taken for a Bluetooth name may be a mistyped port.
      if (error instanceof PortError && !isAddress(name))
        error.message = `no serial port has that name, and ${error.message}`;
      throw error;
    });
    if (radio) {
      options.tell?.(`Looking for ${printable(name)} on Bluetooth`);
      const patience = { least: options.scanSeconds, patient: wired.length === 0 };
      boards = await findBoards(radio, name, patience);
    }
    theOnly([...wired, ...boards.map(asListed)], options);
  } catch (error) {
    radio?.stop();
    throw error;
  }
  if (radio && boards.length > 0) return openBluetooth(radio, boards[0]);
  radio?.stop();
  return openWired(wired[0].port, options);
}

export async function openLink(port: Port, options: LinkOptions = {}): Promise<Link> {
  const { name } = port;
  try {
    if (isTcp(name)) return await openTcp(name);
    if (port.type === "path" && isSerial(name)) return await openWired(name, options);
    return await openFound(port, options);
  } catch (error) {
    if (!(error instanceof PortError)) throw error;
    throw new InputError(`the upload failed: unable to connect to ${name}: ${error.message}`);
  }
}

/** Tells of each port as it is found, and of why a kind of port could not be listed. */
export async function listPorts(
  onPort: (port: ListedPort) => void,
  onFailure: (cause: string) => void,
  { noble, serial }: Libraries = {},
): Promise<void> {
  const onError = (error: unknown): void => {
    if (!(error instanceof PortError)) throw error;
    onFailure(error.message);
  };
  await listSerial(serial).then((ports) => ports.forEach(onPort), onError);
  await Radio.start(noble)
    .then((radio) => listBoards(radio, onPort).finally(() => radio.stop()))
    .catch(onError);
}
