// The Espruino natives that the drivers call, beyond ES5.

declare function getTime(): number;
declare function setTimeout<T>(callback: (value: T) => void, ms: number, value: T): unknown;
declare function atob(base64: string): string;
declare function btoa(bytes: string): string;

/** An add-on requires its driver, and nothing else. */
declare function require(name: "ST7066U"): typeof import("./ST7066U/index.js");

type NativePin = import("./common/hardware.js").Pin;
declare function digitalWrite(pins: NativePin | NativePin[], value: number): void;
declare function digitalRead(pins: NativePin[]): number;
declare function shiftOut(
  pins: NativePin[],
  options: { repeat?: number },
  items: number | ArrayLike<number>,
): void;

type NativeBytes = import("./common/hardware.js").Bytes;
declare const E: {
  toString(...data: NativeBytes[]): string;
  toUint8Array(...data: NativeBytes[]): Uint8Array;
  isUTF8?(text: string): boolean;
  decodeUTF8(text: string, table: never[], convert: (codePoint: number) => string): string;
  sum(values: string | ArrayLike<number>): number;
  clip(value: number, min: number, max: number): number;
  toArrayBuffer(text: string): ArrayBuffer;
  mapInPlace(
    from: ArrayBufferView | ArrayBufferLike,
    to: ArrayBufferView | ArrayBufferLike,
    table?: ArrayBufferView | ((value: number, index: number) => number),
    bits?: number,
  ): void;
  convolve(values: ArrayLike<number>, others: ArrayLike<number>, offset?: number): number;
};

declare const Graphics: {
  createArrayBuffer(
    width: number,
    height: number,
    bitsPerPixel: 1,
    options: { vertical_byte: boolean; msb: boolean },
  ): import("./ST7548/graphics.js").Graphics;
};

interface String {
  startsWith(search: string, position?: number): boolean;
  endsWith(search: string): boolean;
  repeat(count: number): string;
  padEnd(length: number): string;
  padStart(length: number, padding?: string): string;
}

interface ObjectConstructor {
  assign<T, U, V>(target: T, first: U, second?: V): T & U & V;
}

interface Array<T> {
  fill(value: T): this;
  findIndex(test: (value: T) => unknown): number;
}
