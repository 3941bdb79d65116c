// Finds boards by their advertisements.

import { CONSOLE_SERVICE } from "./bluetooth.js";
import type { Peripheral } from "./noble.js";
import type { Radio } from "./radio.js";
import type { ListedPort } from "./serial.js";

/** Bluetooth lets a board advertise as seldom as every 10.24 s. */
const SLOWEST_SECONDS = 11;
/** How long to listen for a second board of the same name. */
const USUAL_SECONDS = 3;
/** An app may advertise something else in place of the console. */
const BOARD_NAMES = /^(\w+\.js|MDBT4|Espruino|BBC micro:bit)/i;

const digitsOf = (address: string): string => address.replace(/[:-]/g, "").toLowerCase();
const nameOf = ({ advertisement }: Peripheral): string => advertisement.localName ?? "";
const isInRange = ({ rssi }: Peripheral): boolean => rssi !== 0;

/** An address, or the id that macOS gives in its place. */
export const isAddress = (name: string): boolean =>
  /^([\da-f]{12}|[\da-f]{32})$/.test(digitsOf(name));

export const asListed = (board: Peripheral): ListedPort => ({
  port: isAddress(board.address) ? board.address.toLowerCase() : board.id,
  description: nameOf(board),
});

/** Scans until `isDone`, which is asked at each advertisement and after each of these seconds. */
async function scan(
  radio: Radio,
  seconds: number[],
  onHeard: (device: Peripheral) => void,
  isDone: (elapsed: number) => boolean,
): Promise<void> {
  let elapsed = 0;
  let check!: () => void;
  const end = new Promise<void>((resolve) => (check = () => isDone(elapsed) && resolve()));
  const timers = seconds.map((time) => setTimeout(() => ((elapsed = time), check()), 1000 * time));
  try {
    await radio.scan((device) => (onHeard(device), check()), end);
  } finally {
    timers.forEach(clearTimeout);
  }
}

/** The devices that have this address, or else this name, or else a name that contains it. */
export async function findBoards(
  radio: Radio,
  wanted: string,
  { least = USUAL_SECONDS, patient = true },
): Promise<Peripheral[]> {
  const heard = new Set<Peripheral>();
  const name = wanted.toLowerCase();
  const named = (matches: (name: string) => boolean): Peripheral[] =>
    [...heard].filter((device) => isInRange(device) && matches(nameOf(device).toLowerCase()));
  const addressed = (): Peripheral[] =>
    [...heard].filter(({ id, address }) => [id, address].map(digitsOf).includes(digitsOf(wanted)));
  const found = (): Peripheral[] =>
    [addressed(), named((own) => own === name), named((own) => own.includes(name))].find(
      (devices) => devices.length > 0,
    ) ?? [];

  // Twice the slowest, since one advertisement is easily missed.
  const most = patient ? Math.max(least, 2 * SLOWEST_SECONDS) : least;
  await scan(
    radio,
    [least, most],
    (device) => heard.add(device),
    (elapsed) =>
      addressed().length > 0 || elapsed >= most || (elapsed >= least && found().length > 0),
  );
  return found();
}

/** Tells of each Espruino board in range, as soon as its name is known. */
export async function listBoards(radio: Radio, onFound: (port: ListedPort) => void): Promise<void> {
  const told = new Map<Peripheral, boolean>();
  const tell = (board: Peripheral): void => {
    if (!told.get(board)) onFound(asListed(board));
    told.set(board, true);
  };
  const onHeard = (device: Peripheral): void => {
    const hasConsole = device.advertisement.serviceUuids?.includes(CONSOLE_SERVICE);
    if (!isInRange(device) || !(hasConsole || BOARD_NAMES.test(nameOf(device)))) return;
    if (nameOf(device)) tell(device);
    else if (!told.has(device)) told.set(device, false);
  };
  await scan(radio, [SLOWEST_SECONDS], onHeard, (elapsed) => elapsed > 0);
  [...told.keys()].forEach(tell);
}
