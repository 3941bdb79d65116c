// What the simulator knows of a driver's public calls: enough to follow them, and to warn of mistakes.

/** The arguments of a call by their names. A pin or a bus is its name. */
export interface Call {
  [parameter: string]: unknown;
  options: Record<string, unknown>;
}

export interface Signature {
  /**
   * One that ends in `?` is skipped where an object stands in its place. `options` must be an object,
   * `callback` a function, and `i2c` is the display's bus.
   */
  parameters: string[];
  /** The keys of `options`, and as `key.part` those of an object among them. */
  options?: string[];
}

export interface ConnectFunction<Model> extends Signature {
  /** The wiring keys of the display that the call expects. */
  wiring(call: Call): Record<string, unknown>;
  /** Gives the model what no wiring key can say. */
  fit?(model: Model, call: Call): void;
}

/** What is known of a display when one of its methods has run. */
export interface Situation {
  /** The call that connected it. */
  connect: Call;
  /** The modules whose `use` it has been given to. */
  addOns: string[];
  /** The earlier calls of this method that differed. */
  earlier: Call[];
  /** The driver's code for each of the method's `lookUps`, where it has a ROM. */
  romCodes: Map<number, number>;
  /** The codes above 255 in the text, of which a board keeps only the low byte. */
  wide: number[];
  /** Whether any file of the user's holds this text. */
  isTyped(text: string): boolean;
}

/** A line of the app's gets one warning on each topic. */
export interface Advice {
  topic: string;
  message: string;
}

export interface Method extends Signature {
  /** The parameter whose value is looked at, and a pattern for the parts of it that never matter. */
  telling?: { parameter: string; blur?: string };
  /** Whether a display that has it as its own property has bound it. */
  bound?: boolean;
  /** The code points to ask the driver's ROM for. */
  lookUps?(call: Call): number[];
  /** What a call that has returned did otherwise than was meant. */
  advise?(call: Call, situation: Situation): Advice[];
  /** The remedy for an error that a call has thrown. */
  explain?(call: Call, connect: Call): string | undefined;
  /** Wiring keys that the telling value reveals. */
  reveals?(call: Call, connect: Call): Record<string, unknown> | undefined;
}

/** A module that works on a connected display. */
export interface AddOn {
  module: string;
  /** Those that its function `use` adds or replaces. Without any, it has no such function. */
  methods: Record<string, Method>;
}

export interface Driver<Model> {
  /** The name that `require` takes, and the member of the module `lcd`. */
  module: string;
  functions: Record<string, ConnectFunction<Model>>;
  /** Those methods of the connected display that are worth watching. */
  methods: Record<string, Method>;
  /** A warning for every app that connects with it. */
  caveat?: string;
}

/** Methods with nothing but parameters, from a list such as "clear() scroll(n)". */
export function plainMethods(list: string): Record<string, Method> {
  const methods = [...list.matchAll(/(\w+)\((.*?)\)/g)];
  return Object.fromEntries(
    methods.map(([, name, parameters]) => [name, { parameters: parameters.match(/\w+/g) ?? [] }]),
  );
}

export function pick<Value>(all: Record<string, Value>, names: string): Record<string, Value> {
  return Object.fromEntries(names.split(" ").map((name) => [name, all[name]]));
}

/** The drivers take numbers as strings too. */
export const asNumber = (value: unknown): unknown =>
  typeof value === "string" ? Number(value) : (value ?? undefined);

export const asPin = (value: unknown): unknown =>
  typeof value === "number" ? `D${value}` : (value ?? undefined);
