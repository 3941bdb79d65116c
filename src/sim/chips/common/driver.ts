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

export interface Method extends Signature {
  /** Wiring keys that the value of one argument reveals. */
  reveals?: {
    parameter: string;
    wiring(value: unknown, connect: Call): Record<string, unknown> | undefined;
  };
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

/** The drivers take numbers as strings too. */
export const asNumber = (value: unknown): unknown =>
  typeof value === "string" ? Number(value) : value;

export const asPin = (value: unknown): unknown =>
  typeof value === "number" ? `D${value}` : (value ?? undefined);
