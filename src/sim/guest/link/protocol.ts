// This folder runs beside the app, on either engine, and so is ES5. It turns the app's calls of
// pins, buses and timers into requests to the host.

/** Seconds between two readings of `getTime`, as on nRF52. */
export const TICK = 1 / 32768;

export interface ShiftOptions {
  repeat: number;
  clk?: string;
  clkPol: boolean;
}

export interface Bus {
  name: string;
  /** The name, and for a software bus its pins. */
  id: string;
  bitrate: number;
  /** Software I2C never notices a missing acknowledge. */
  software: boolean;
  /** Whether the app has skipped `setup`. */
  bare?: boolean;
}

/** The host hears only of calls that look new. */
export interface WatchedMethod {
  /** The argument whose value matters, or -1. */
  telling: number;
  /** A pattern for the parts of that value which do not. */
  blur?: string;
  /** Whether it is bound to its display, where it is the display's own property. */
  bound?: boolean;
}

/** The functions of a driver that the host wants to hear of. */
export interface Watched {
  driver: string;
  functions: string[];
  /** Those of a display. */
  methods: Record<string, WatchedMethod>;
  /** Its function takes a display, and adds or replaces methods. */
  isAddOn?: boolean;
}

/** What the host may set going in the guest. */
export interface Signals {
  onTimer(id: number): void;
  onEdge(pin: string, level: boolean): void;
  emitInit(): void;
  onInit(): void;
}

export interface HostCalls {
  digitalWrite(pins: string[], value: number): void;
  digitalRead(pins: string[]): number;
  analogRead(pin: string): number;
  watching(pin: string): void;
  shiftOut(pins: string[], options: ShiftOptions, items: number[]): void;
  pinMode(pin: string, mode: string): void;
  i2cWrite(bus: Bus, address: number, bytes: number[]): void;
  i2cRead(bus: Bus, address: number, count: number): number[];
  startTimer(id: number, milliseconds: number, repeats: boolean): void;
  stopTimer(id: number): void;
  print(line: string): void;
  temperature(): number;
  /** The driver that a module is, or those that may be its members. */
  driversIn(module: string): { own?: Watched; members: Watched[] };
  /** A connect function is about to run. Returns a number for the connection. */
  connecting(driver: string, name: string, args: unknown[], stack: string): number;
  /** It has ended, with a display or with an error. */
  connected(connection: number, error?: string): void;
  /** An add-on now serves this connection's display. */
  extended(connection: number, addOn: string): void;
  /**
   * A method is about to run. `wide` has the codes above 255 in its text. Returns the code points
   * that the host wants looked up in the driver's ROM.
   */
  calling(
    connection: number,
    method: string,
    args: unknown[],
    wide: number[],
    stack: string,
  ): number[];
  /** That call has ended well. */
  returned(romCodes: number[]): void;
  /** Any call has thrown. Returns a better message, if it was made without its display. */
  failed(
    connection: number,
    method: string,
    args: unknown[],
    message: string,
    isLoose: boolean,
  ): string | undefined;
  /** An add-on has found no slot for a glyph. `firstRows` has the first byte of each. */
  noSlot(connection: number, firstRows: number[], stack: string): void;
  warn(message: string, stack: string): void;
  /** Does nothing but bring the app's clock and the board's together. */
  sync(): void;
}

/** `waited` counts the ticks that the app has spent polling `getTime` since its last request. */
export type Request = [waited: number, call: keyof HostCalls, args: unknown[]];
export type Reply = [tick: number, error: string | null, value?: unknown];

/** What an engine supplies. */
export interface Link {
  request(request: Request): Reply;
  /** Runs a module and returns its exports. */
  load(name: string): unknown;
}
