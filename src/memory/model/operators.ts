import { fromHost, plain, Thing, UNKNOWN, type Value } from "./values.js";

/** The host's operators take any values, though its types say numbers. */
const BINARY: Record<string, (a: number, b: number) => unknown> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};

const UNARY: Record<string, (a: number) => Value> = {
  "!": (a) => !a,
  "-": (a) => -a,
  "+": (a) => +a,
  "~": (a) => ~a,
  typeof: (a) => typeof a,
  void: () => undefined,
};

function areEqual(a: Value, b: Value, strictly: boolean): boolean {
  if (strictly || (a instanceof Thing && b instanceof Thing)) return a === b;
  return plain(a) == plain(b);
}

export function binary(operator: string, a: Value, b: Value): Value {
  if (a === UNKNOWN || b === UNKNOWN) return UNKNOWN;
  if (/^[=!]=/.test(operator)) return areEqual(a, b, operator.length > 2) === (operator[0] === "=");
  if (!Object.hasOwn(BINARY, operator)) return UNKNOWN;
  return fromHost(BINARY[operator](plain(a) as number, plain(b) as number));
}

export function unary(operator: string, a: Value): Value {
  return a === UNKNOWN ? UNKNOWN : UNARY[operator](plain(a) as number);
}
