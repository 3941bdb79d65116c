/** A pin of the board, such as `D2` or `B6`. */
export type Pin = object | number | string;
/** What Espruino's natives flatten into bytes. */
export type Bytes = number | string | ArrayBufferLike | Uint8Array | {
    data: Bytes;
    count: number;
} | readonly Bytes[];
/** `I2C1`, a software `new I2C()`, or any object that behaves like them. */
export interface I2C {
    writeTo(address: number, ...data: Bytes[]): void;
    readFrom(address: number, count: number): Uint8Array;
    /** Where Espruino keeps the argument of `setup`. */
    _options?: {
        bitrate?: number;
    };
}
