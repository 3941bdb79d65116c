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

/** The functions of a driver that the host wants to hear of. */
export interface Watched {
  driver: string;
  functions: string[];
  /** For each method of a display, the argument whose value matters, or -1. */
  methods: Record<string, number>;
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
  connected(connection: number, returned: boolean): void;
  calling(connection: number, method: string, args: unknown[], stack: string): void;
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
