// The everyday part of what the supported boards offer an app. No one board has all these pins.

/* eslint-disable no-var, @typescript-eslint/no-explicit-any */

declare namespace Espruino {
  /** What the natives flatten into bytes. */
  type Data =
    | number
    | string
    | ArrayBufferLike
    | ArrayBufferView
    | { data: Data; count: number }
    | readonly Data[];

  type PinMode =
    | "analog"
    | "input"
    | "input_pullup"
    | "input_pulldown"
    | "output"
    | "opendrain"
    | "opendrain_pullup"
    | "af_output"
    | "af_opendrain"
    | "auto";

  interface WatchOptions {
    repeat?: boolean;
    edge?: "rising" | "falling" | "both" | 1 | -1 | 0;
    /** Milliseconds. */
    debounce?: number;
  }

  interface WatchEvent {
    state: boolean;
    /** Seconds. */
    time: number;
    lastTime?: number;
    pin: Pin;
  }

  interface Storage {
    read(name: string, offset?: number, length?: number): string | undefined;
    readJSON(name: string, noExceptions?: boolean): any;
    write(name: string, data: Data | object, offset?: number, size?: number): boolean;
    writeJSON(name: string, value: unknown): boolean;
    erase(name: string): void;
    list(pattern?: RegExp): string[];
    getFree(): number;
  }

  /** Declare this interface again to add to `E`. */
  interface Utilities {
    getTemperature(): number;
    getBattery(): number;
    getAnalogVRef(): number;
    clip(value: number, least: number, most: number): number;
    sum(values: ArrayLike<number>): number;
    toString(...data: Data[]): string;
    toUint8Array(...data: Data[]): Uint8Array;
    toArrayBuffer(text: string): ArrayBuffer;
    setTimeZone(hours: number): void;
    on(event: "init" | "kill", listener: () => void): void;
  }
}

declare class Pin {
  constructor(name: string | number);
  read(): boolean;
  write(level: boolean | number): void;
  set(): void;
  reset(): void;
  toggle(): boolean;
  mode(mode?: Espruino.PinMode): void;
  getMode(): Espruino.PinMode;
}

/** `new I2C()` is a bus in software. */
declare class I2C {
  setup(options: { scl: Pin; sda: Pin; bitrate?: number }): void;
  writeTo(address: number | { address: number; stop?: boolean }, ...data: Espruino.Data[]): void;
  readFrom(address: number | { address: number; stop?: boolean }, count: number): Uint8Array;
}

declare const I2C1: I2C, I2C2: I2C, I2C3: I2C;
declare const E: Espruino.Utilities;

// prettier-ignore
declare const D0: Pin, D1: Pin, D2: Pin, D3: Pin, D4: Pin, D5: Pin, D6: Pin, D7: Pin, D8: Pin,
  D9: Pin, D10: Pin, D11: Pin, D12: Pin, D13: Pin, D14: Pin, D15: Pin, D16: Pin, D17: Pin, D18: Pin,
  D19: Pin, D20: Pin, D21: Pin, D22: Pin, D23: Pin, D24: Pin, D25: Pin, D26: Pin, D27: Pin,
  D28: Pin, D29: Pin, D30: Pin, D31: Pin, D32: Pin, D33: Pin, D34: Pin, D35: Pin, D36: Pin,
  D37: Pin, D38: Pin, D39: Pin, D40: Pin, D41: Pin, D42: Pin, D43: Pin, D44: Pin, D45: Pin,
  D46: Pin, D47: Pin;
// prettier-ignore
declare const A0: Pin, A1: Pin, A2: Pin, A3: Pin, A4: Pin, A5: Pin, A6: Pin, A7: Pin, A8: Pin,
  A9: Pin, A10: Pin, A11: Pin, A12: Pin, A13: Pin, A14: Pin, A15: Pin;
// prettier-ignore
declare const B0: Pin, B1: Pin, B2: Pin, B3: Pin, B4: Pin, B5: Pin, B6: Pin, B7: Pin, B8: Pin,
  B9: Pin, B10: Pin, B11: Pin, B12: Pin, B13: Pin, B14: Pin, B15: Pin;
// prettier-ignore
declare const C0: Pin, C1: Pin, C2: Pin, C3: Pin, C4: Pin, C5: Pin, C6: Pin, C7: Pin, C8: Pin,
  C9: Pin, C10: Pin, C11: Pin, C12: Pin, C13: Pin, C14: Pin, C15: Pin;
// prettier-ignore
declare const LED: Pin, LED1: Pin, LED2: Pin, LED3: Pin, BTN: Pin, BTN1: Pin, BTN2: Pin, BTN3: Pin,
  BTN4: Pin;

declare function pinMode(pin: Pin, mode?: Espruino.PinMode): void;
declare function digitalRead(pins: Pin | Pin[]): number;
declare function digitalWrite(pins: Pin | Pin[], value: number | boolean): void;
declare function digitalPulse(pin: Pin, level: number | boolean, ms: number | number[]): void;
declare function analogRead(pin: Pin): number;
declare function analogWrite(
  pin: Pin,
  share: number,
  options?: { freq?: number; soft?: boolean; forceSoft?: boolean },
): void;
declare function setWatch(
  listener: (event: Espruino.WatchEvent) => void,
  pin: Pin,
  options?: Espruino.WatchOptions | boolean,
): number;
declare function clearWatch(id?: number): void;

declare function setTimeout<Values extends unknown[]>(
  callback: (...values: Values) => void,
  ms?: number,
  ...values: Values
): number;
declare function setInterval<Values extends unknown[]>(
  callback: (...values: Values) => void,
  ms: number,
  ...values: Values
): number;
declare function changeInterval(id: number, ms: number): void;
declare function clearTimeout(id?: number): void;
declare function clearInterval(id?: number): void;
/** Seconds. */
declare function getTime(): number;
declare function setTime(seconds: number): void;

declare function print(...values: unknown[]): void;
declare function atob(base64: string): string;
declare function btoa(bytes: string): string;
declare function save(): void;
declare function load(file?: string): void;
declare function reset(clearFlash?: boolean): void;

// In this form it agrees with a project that also has the browser's types.
interface Console {
  log(...values: any[]): void;
}
declare var console: Console;
