// A built-in takes no memory until it is used. From then on it stands among the globals.

import { Thing, type Value } from "./values.js";

/** Measured: a class once it has a prototype, and a mere holder of functions such as `Math`. */
const [CLASS_BLOCKS, LIBRARY_BLOCKS] = [8, 2];

const CLASS = /^(\w+Array|Date|Error|Graphics|I2C|Promise|RegExp|SPI|Serial)\d?$/;
const LIBRARY = /^(E|JSON|Math|Modules|NRF|Pin|console|process)$/;

function classOf(value: Value): string | undefined {
  if (typeof value === "string") return "String";
  if (typeof value === "number") return "Number";
  if (!(value instanceof Thing)) return undefined;
  if (value.elements) return Array.isArray(value.elements) ? "Array" : "ArrayBufferView";
  return value.pattern && "RegExp";
}

export class BuiltIns {
  private readonly used = new Map<string, number>();

  get blocks(): number {
    return [...this.used.values()].reduce((a, b) => a + b, 0);
  }

  useGlobal(name: string): void {
    const [, kind] = CLASS.exec(name) ?? [];
    if (kind) this.used.set(kind, CLASS_BLOCKS);
    else if (LIBRARY.test(name)) this.used.set(name, LIBRARY_BLOCKS);
  }

  useMemberOf(value: Value): void {
    const kind = classOf(value);
    if (kind) this.used.set(kind, CLASS_BLOCKS);
  }
}
