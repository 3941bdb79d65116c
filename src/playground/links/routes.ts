// The two ways from a browser to a board.

import { RATES, type Link } from "../../upload/index.js";
import { chooseBluetoothDevice, openBluetoothLink } from "./bluetooth.js";
import { chooseSerialPort, openSerialLink } from "./serial.js";

/** One try at reaching the chosen board. */
export interface Attempt {
  /** Such as "by USB at 9600 baud". */
  how: string;
  open(cancel: AbortSignal): Promise<Link>;
}

/** A board with a USB port of its own takes any rate, and most of the others are ESPs. */
const LIKELIEST_RATE = 115_200;

/** Asks the user for a port. Without `baud`, there is an attempt for each rate that boards use. */
export async function chooseUsbRoute(
  baud?: number,
  likeliest = LIKELIEST_RATE,
): Promise<Attempt[]> {
  const port = await chooseSerialPort();
  return (baud ? [baud] : [...new Set([likeliest, ...RATES])]).map((rate) => ({
    how: `by USB at ${rate} baud`,
    open: () => openSerialLink(port, rate),
  }));
}

export async function chooseBluetoothRoute(): Promise<Attempt[]> {
  const device = await chooseBluetoothDevice();
  return [{ how: "by Bluetooth", open: (cancel) => openBluetoothLink(device, cancel) }];
}
