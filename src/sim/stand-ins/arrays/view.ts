import { Float32Array, Float64Array, max, min, Uint8Array } from "../realm.js";

export type Bytes = InstanceType<typeof Uint8Array>;

export interface ItemType {
  name: string;
  size: number;
  kind: "unsigned" | "signed" | "clamped" | "float";
}

const floats = { 4: new Float32Array(1), 8: new Float64Array(1) };
const floatBytes = { 4: new Uint8Array(floats[4].buffer), 8: new Uint8Array(floats[8].buffer) };

/**
 * The items of one of Espruino's typed arrays. They may start at any byte, and may reach past the
 * end of the buffer, where they read as 0 and cannot be changed.
 */
export class View {
  constructor(
    readonly type: ItemType,
    /** All of the buffer. */
    readonly bytes: Bytes,
    readonly offset: number,
    readonly length: number,
    /** The `ArrayBuffer` that the app sees. */
    public buffer?: object,
  ) {}

  get(index: number): number {
    const { size, kind } = this.type;
    const { bytes } = this;
    const start = this.offset + index * size;
    if (kind === "float") {
      for (let n = 0; n < size; n++) floatBytes[size as 4][n] = bytes[start + n] | 0;
      return floats[size as 4][0];
    }
    let value = 0;
    for (let n = 0; n < size; n++) value |= bytes[start + n] << (8 * n);
    const spare = 32 - 8 * size;
    return kind === "signed" ? (value << spare) >> spare : value >>> 0;
  }

  set(index: number, item: unknown): void {
    if (!(index >= 0 && index < this.length)) return;
    const { size, kind } = this.type;
    const { bytes } = this;
    const start = this.offset + index * size;
    if (kind === "float") {
      floats[size as 4][0] = item as number;
      for (let n = 0; n < size; n++) bytes[start + n] = floatBytes[size as 4][n];
      return;
    }
    const value =
      kind === "clamped" ? min(max((item as number) | 0, 0), 255) : (item as number) | 0;
    for (let n = 0; n < size; n++) bytes[start + n] = value >> (8 * n);
  }

  toArray(): number[] {
    const items: number[] = [];
    for (let n = 0; n < this.length; n++) items.push(this.get(n));
    return items;
  }
}

export const VIEW = Symbol("view");

/** The items behind a typed array or an `ArrayBuffer` of the app's. */
export function viewOf(value: unknown): View | undefined {
  return typeof value === "object" ? (value as { [VIEW]?: View } | null)?.[VIEW] : undefined;
}
