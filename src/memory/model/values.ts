// An app's values, and the blocks that Espruino keeps them in.

/** What only a board could tell, such as a sensor's reading. */
export const UNKNOWN = Symbol("unknown");

export type Value = undefined | null | boolean | number | string | typeof UNKNOWN | Thing;
export type Call = (self: Value, values: Value[]) => Value;
export type Elements = Value[] | Uint8Array;

/** Anything with an identity: an object, a function, an array or a scope. */
export class Thing {
  readonly members = new Map<string, Value>();
  /** What it keeps alive besides its members. */
  holds: Value[] = [];
  prototype?: Thing;
  call?: Call;
  elements?: Elements;
  pattern?: RegExp;
  /** Set for a string that lies in the memory of what this holds. */
  text?: string;
  /** Set for a member that is worked out when it is read. */
  getter?: Value;
  /** Set for what the firmware supplies. That answers for the members that it does not hold. */
  native?: (name: string) => Value;

  /** `blocks` is its own size, without its members. */
  constructor(
    public blocks = 1,
    facts: Partial<Thing> = {},
  ) {
    Object.assign(this, facts);
  }

  /** The thing on its chain of prototypes that has this member. */
  ownerOf(name: string): Thing | undefined {
    return this.members.has(name) ? this : this.prototype?.ownerOf(name);
  }
}

/** Ends the rehearsal of a statement that cannot be followed. */
export class Abandoned extends Error {}

export const BLOCK_SIZE = 13;
/** No supported board holds more in one value, and the host should not have to. */
export const LONGEST = 250_000;

/** The bytes of text in a name's first block, in a string's first, and in each further one. */
const [IN_NAME, IN_FIRST, IN_FURTHER] = [4, 8, 9];
/** A whole number below this lies inside its name. */
const SMALL = 2048;

const further = (bytes: number): number => Math.ceil(Math.max(0, bytes) / IN_FURTHER);

export const nameBlocks = (name: string): number => 1 + further(name.length - IN_NAME);
export const stringBlocks = (bytes: number): number => 1 + further(bytes - IN_FIRST);
export const textBytesIn = (blocks: number): number => blocks * IN_FURTHER;

/** Code and buffers lie in one piece, which has no links to pay for. */
export const flatBlocks = (bytes: number): number =>
  bytes > IN_FIRST + IN_FURTHER ? 1 + Math.ceil(bytes / BLOCK_SIZE) : stringBlocks(bytes);

/** The blocks of all that these values keep alive. Equal strings are taken to be one. */
export function blocksHeldBy(roots: Value[]): number {
  const reached = new Set<Thing | string>();
  let blocks = 0;
  const reach = (value: Value): void => {
    if (value instanceof Thing || typeof value === "string") reached.add(value);
    else if (typeof value === "number") blocks += +!(value % 1 === 0 && Math.abs(value) < SMALL);
    else if (value === null) blocks++;
  };
  roots.forEach(reach);
  for (const value of reached) {
    if (typeof value === "string") {
      blocks += stringBlocks(value.length);
      continue;
    }
    blocks += value.blocks;
    for (const [name, member] of value.members) {
      blocks += nameBlocks(name);
      reach(member);
    }
    if (Array.isArray(value.elements)) value.elements.forEach((item) => (blocks++, reach(item)));
    value.holds.forEach(reach);
    reach(value.prototype);
  }
  return blocks;
}

/** A value for the host's own operators and functions. */
export function plain(value: Value): unknown {
  if (value === UNKNOWN) return 0;
  if (!(value instanceof Thing)) return value;
  const { call, elements, pattern, text } = value;
  if (call) return (...values: unknown[]) => call(undefined, values.map(fromHost));
  return text ?? pattern ?? (Array.isArray(elements) ? elements.map(plain) : elements) ?? {};
}

/** The reverse, for what those return. */
export function fromHost(value: unknown): Value {
  if (((value as string | undefined)?.length ?? 0) > LONGEST) throw new Abandoned();
  if (Array.isArray(value)) return new Thing(1, { elements: value.map(fromHost) });
  if (value === null || value instanceof Thing) return value;
  return typeof value === "object" || typeof value === "function" ? UNKNOWN : (value as Value);
}
