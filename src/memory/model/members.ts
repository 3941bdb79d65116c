// Reading and writing members, with the methods of strings, arrays and functions.

import { flatBlocks, fromHost, nameBlocks, plain, Thing, UNKNOWN } from "./values.js";
import type { Call, Value } from "./values.js";

type HostMethods = Record<string, unknown>;

/** A view has a block for itself, and one for its buffer. */
const [VIEW, BUFFER] = [1, 1];
const BLOCKS_OF_PROTOTYPE_LINK = nameBlocks("__proto__");

export const nativeFunction = (call: Call): Thing => new Thing(1, { call });
export const accessor = (getter: Value): Thing => new Thing(2, { getter, holds: [getter] });
export const arrayOf = (elements: Value[]): Thing => new Thing(1, { elements });

export function invoke(callee: Value, self: Value, values: Value[]): Value {
  return callee instanceof Thing && callee.call ? callee.call(self, values) : UNKNOWN;
}

export const itemsOf = (value: Value): Value[] =>
  value instanceof Thing ? Array.from<Value>(value.elements ?? []) : [];

export function bufferOf(bytes: ArrayBufferLike): Thing {
  return new Thing(BUFFER + flatBlocks(bytes.byteLength), { elements: new Uint8Array(bytes) });
}

/** Every kind of typed array is used as if it were this one. */
export function viewOf(elements: Uint8Array, buffer = bufferOf(elements.buffer)): Thing {
  return new Thing(VIEW, { elements, holds: [buffer] });
}

const FUNCTION_METHODS: Record<string, (target: Thing, values: Value[]) => Value> = {
  call: (target, [self, ...values]) => invoke(target, self, values),
  apply: (target, [self, values]) => invoke(target, self, itemsOf(values)),
  // A bound function has names of its own, and shares what they stand for.
  bind: (target, [self, ...first]) =>
    new Thing(target.blocks + 1 + first.length, {
      holds: [...target.holds, self, ...first],
      call: (_, values) => invoke(target, self, [...first, ...values]),
    }),
};

/** An array's items stay as they are, so that none loses its identity. */
function arrayArgument(method: string, value: Value): unknown {
  if (!(value instanceof Thing) || /^(push|unshift|fill|splice|indexOf|includes)$/.test(method))
    return value;
  return method === "concat" ? (value.elements ?? value) : plain(value);
}

/** Borrows a method from the host. Only its result gets back to the app. */
function hostMethod(sample: object | string | number, name: string): Value {
  const method = (Object.getPrototypeOf(sample) as HostMethods)[name];
  if (typeof method !== "function" || name === "constructor" || name.startsWith("__"))
    return undefined;
  return nativeFunction((self, values) => {
    const thing = self instanceof Thing ? self : undefined;
    const target = thing?.elements ?? plain(self);
    const given = values.map(Array.isArray(target) ? (each) => arrayArgument(name, each) : plain);
    const result: unknown = method.apply(target, given);
    if (result === target) return self;
    if (!ArrayBuffer.isView(result)) return fromHost(result);
    return viewOf(
      result as Uint8Array,
      name === "subarray" ? (thing!.holds[0] as Thing) : undefined,
    );
  });
}

function elementMember(thing: Thing, name: string): Value {
  const elements = thing.elements!;
  if (name === "buffer") return thing.holds[0];
  if (/^(\d+|length|byteLength|byteOffset)$/.test(name)) return elements[name as "length"];
  return hostMethod(elements, name);
}

export function getMember(target: Value, key: Value): Value {
  if (target === UNKNOWN || key === UNKNOWN || target === undefined || target === null)
    return UNKNOWN;
  const name = String(plain(key));
  if (typeof target === "string" && /^(\d+|length)$/.test(name)) return target[name as "length"];
  if (!(target instanceof Thing)) return hostMethod(Object(target) as object, name);
  if (target.text !== undefined) return getMember(target.text, name);

  const owner = target.ownerOf(name);
  const member = owner?.members.get(name);
  if (member instanceof Thing && member.getter) return invoke(member.getter, target, []);
  if (owner) return member;
  if (target.elements) return elementMember(target, name);
  if (target.pattern) return hostMethod(target.pattern, name);
  if (target.call && name === "prototype") return setMember(target, name, new Thing());
  if (target.call && Object.hasOwn(FUNCTION_METHODS, name))
    return nativeFunction((_, values) => FUNCTION_METHODS[name](target, values));
  if (name === "hasOwnProperty")
    return nativeFunction((self, [key]) => (self as Thing).members.has(String(plain(key))));
  return target.native?.(name);
}

export function setMember(target: Value, key: Value, value: Value): Value {
  if (!(target instanceof Thing) || key === UNKNOWN) return value;
  const name = String(plain(key));
  const { elements } = target;
  if (name === "__proto__" && value instanceof Thing) {
    target.prototype = value;
    target.blocks += BLOCKS_OF_PROTOTYPE_LINK;
  } else if (Array.isArray(elements) && /^(\d{1,5}|length)$/.test(name))
    elements[name as "length"] = value as number;
  else if (elements && /^\d+$/.test(name)) elements[Number(name)] = Number(plain(value));
  else target.members.set(name, value);
  return value;
}

export function inheriting(prototype: Value): Thing {
  const thing = new Thing();
  setMember(thing, "__proto__", prototype);
  return thing;
}

export function keysOf(value: Value): Value[] {
  if (!(value instanceof Thing)) return [];
  return [...Object.keys(value.elements ?? []), ...value.members.keys()];
}
