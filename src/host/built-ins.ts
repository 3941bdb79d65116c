// In a worker the board shares its global scope with the app, which gets Espruino's typed arrays
// under the usual names. These are taken before that.

export const { Uint8Array: NativeBytes, Uint8ClampedArray: NativeClampedBytes } = globalThis;
