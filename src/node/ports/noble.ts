// The part of the `@stoprocent/noble` package that is used here.

import type { EventEmitter } from "node:events";
import { loadLibrary } from "./libraries.js";

export interface Characteristic extends EventEmitter {
  uuid: string;
  subscribeAsync(): Promise<unknown>;
  writeAsync(data: Buffer, withoutResponse: boolean): Promise<void>;
}

export interface Peripheral extends EventEmitter {
  id: string;
  /** In capitals from BlueZ, and empty on macOS. */
  address: string;
  /** BlueZ also reports the devices that it only remembers, with 0 here. */
  rssi: number;
  state: string;
  advertisement: { localName?: string; serviceUuids?: string[] };
  connectAsync(): Promise<void>;
  cancelConnect(): void;
  disconnectAsync(): Promise<void>;
  discoverSomeServicesAndCharacteristicsAsync(
    services: string[],
    characteristics: string[],
  ): Promise<{ characteristics: Characteristic[] }>;
}

export interface Noble extends EventEmitter {
  /** The first reading starts the library. */
  readonly state: string;
  startScanningAsync(services: string[], allowDuplicates: boolean): Promise<void>;
  stopScanningAsync(): Promise<void>;
  stop(): void;
  /** The library passes on neither the warnings of these nor the errors of their D-Bus connection. */
  _bindings: EventEmitter & { _bus?: EventEmitter | null };
}

export function loadNoble(): Noble {
  // Through BlueZ, Linux needs no root. NOBLE_BINDINGS is the library's own way to choose.
  const viaBlueZ = process.platform === "linux" && !process.env.NOBLE_BINDINGS;
  const packages = viaBlueZ ? "@stoprocent/noble dbus-next" : "@stoprocent/noble";
  const load = <Library>(path: string): Library => loadLibrary(path, "Bluetooth", packages);
  if (!viaBlueZ) return load("@stoprocent/noble");
  load("dbus-next");
  // The package's main file would load the native code for raw sockets too.
  return load<(bindings: string) => Noble>("@stoprocent/noble/lib/resolve-bindings.js")("dbus");
}
