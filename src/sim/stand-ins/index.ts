// This bundle runs inside the app's context on the Node engine, and so uses nothing of Node's.

import { atob, btoa, flatten, mapInPlace, toString, toUint8Array } from "./bytes.js";
import { Graphics } from "./graphics/graphics.js";
import { declareMissing } from "./missing.js";
import { WatchedPromise } from "./promises.js";
import { installQuirks } from "./quirks.js";

export { takeRejection } from "./promises.js";

export function fail(message: string): never {
  throw new Error(message);
}

const E = {
  toString,
  toUint8Array,
  mapInPlace,
  toArrayBuffer: (text: string) => toUint8Array(text).buffer,
  clip: (value: number, min: number, max: number) => Math.min(Math.max(value, min), max),
  sum: (values: unknown) =>
    typeof values === "string"
      ? E.sum(flatten(values))
      : Array.from(values as number[]).reduce((sum, value) => sum + value, 0),
} as { sum(values: unknown): number };

const globals = globalThis as Record<string, unknown>;
installQuirks(globals);
Object.assign(globals, { global: globals, E, Graphics, atob, btoa, Promise: WatchedPromise });

declareMissing(
  globals,
  "",
  `NRF Puck Pixl Bangle ESP32 Bluetooth Terminal USB Serial Serial1 Serial2 SPI SPI1 SPI2 OneWire
   Modules Waveform process analogRead analogWrite digitalPulse getPinMode getSerial peek8 peek16
   peek32 poke8 poke16 poke32 save load reset dump trace setDeepSleep`,
);
declareMissing(
  E,
  "E.",
  `CRC32 FFT HSBtoRGB asUTF8 convolve decodeUTF8 defrag enableWatchdog fromUTF8 getAnalogVRef
   getErrorFlags getSizeOf hwRand kickWatchdog lookupNoCase memoryArea nativeCall pipe reboot
   reverseByte setBootCode setClock setConsole setFlags setTimeZone srand toFlatString toJS variance`,
);
