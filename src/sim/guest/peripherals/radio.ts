import { accepting, type Core } from "./core.js";

declare const Promise: new (
  executor: (resolve: unknown, reject: (reason: string) => void) => void,
) => object;

const SCAN_MILLISECONDS = 2000;
const COIN_CELL_VOLTS = 3;

function scanTime(options?: number | { timeout?: number }): number {
  return (typeof options == "object" ? options.timeout : options) || SCAN_MILLISECONDS;
}

/** Bluetooth with no other device in range. */
export function installRadio(core: Core): void {
  const failAfter = (milliseconds: number, reason: string): object =>
    new Promise((_, reject) => core.after(milliseconds, () => reject(reason)));
  global.NRF = accepting(
    "setAdvertising setScanResponse setServices updateServices setScan setRSSIHandler setTxPower " +
      "setConnectionInterval setLowPowerConnection setSecurity setWhitelist setAddress " +
      "sendHIDReport disconnect eraseBonds sleep wake restart nfcURL nfcRaw nfcStop",
    {
      getBattery: () => COIN_CELL_VOLTS,
      getAddress: () => "c0:00:00:00:00:01",
      getSecurityStatus: () => ({ connected: false, encrypted: false, bonded: false }),
      findDevices(callback: (devices: object[]) => void, options?: number) {
        core.after(scanTime(options), () => callback([]));
      },
      requestDevice: (options?: object) =>
        failAfter(scanTime(options), "No device found matching filters"),
      connect: () => failAfter(SCAN_MILLISECONDS, "Connection Timeout"),
    },
  );
}
