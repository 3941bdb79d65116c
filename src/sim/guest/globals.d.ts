// What both engines have before the app starts.

declare const global: import("./link/host.js").Globals;
declare const E: {
  toUint8Array(data: unknown): Uint8Array;
  toString(...data: unknown[]): string;
  on(event: string, listener: unknown): void;
  emit(event: string): void;
  getTemperature(): number;
  getBattery(): number;
};
declare function getTime(): number;
