// The engine's own built-ins. The app gets other typed arrays under these names, and in a context
// of Node's each lookup of a global is a slow call.

export const { Array, DataView, Float32Array, Float64Array, Object, Reflect, String, Uint8Array } =
  globalThis;
export const { abs, ceil, floor, max, min, trunc } = Math;
