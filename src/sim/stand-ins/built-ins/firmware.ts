// The part of standard JavaScript that a Puck.js has, from the jswrap files of firmware 2v29.

const DATE_FIELDS = "Time FullYear Month Date Hours Minutes Seconds Milliseconds".split(" ");
const NUMBER_TYPES = "Int8 Int16 Int32 Uint8 Uint16 Uint32 Float32 Float64".split(" ");

const gettersAndSetters = (names: string[]): string =>
  names.map((name) => `get${name} set${name}`).join(" ");

const words = (text: string): string[] => text.split(/\s+/);

export const GLOBALS = words(
  `Array ArrayBuffer Boolean DataView Date Error Function Infinity JSON Math NaN Number Object Promise
  ReferenceError RegExp String SyntaxError TypeError Uint8ClampedArray console decodeURIComponent
  encodeURIComponent eval globalThis isFinite isNaN parseFloat parseInt undefined
  ${NUMBER_TYPES.map((type) => `${type}Array`).join(" ")}`,
);

const MEMBERS: Record<string, string> = {
  Array: "isArray",
  "Array.prototype": `concat every fill filter find findIndex forEach includes indexOf join map pop
    push reduce reverse shift slice some sort splice unshift`,
  "DataView.prototype": `buffer byteLength byteOffset ${gettersAndSetters(NUMBER_TYPES)}`,
  Date: "now parse",
  "Date.prototype": `getDay getIsDST getTimezoneOffset toISOString toJSON toLocalISOString toUTCString
    ${gettersAndSetters(DATE_FIELDS)}`,
  // The engine reads this one, which does an app no harm.
  Error: "stackTraceLimit",
  "Function.prototype": "apply bind call replaceWith",
  JSON: "parse stringify",
  Math: `E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2 abs acos asin atan atan2 ceil clip cos exp floor log
    max min pow randInt random round sign sin sqrt tan wrap`,
  Number: "MAX_VALUE MIN_VALUE NEGATIVE_INFINITY NaN POSITIVE_INFINITY",
  "Number.prototype": "toFixed",
  Object: `assign create defineProperties defineProperty entries fromEntries getOwnPropertyDescriptor
    getOwnPropertyDescriptors getOwnPropertyNames getPrototypeOf keys setPrototypeOf values`,
  "Object.prototype": `__proto__ addListener clone emit hasOwnProperty on prependListener
    removeAllListeners removeListener`,
  Promise: "all reject resolve",
  "Promise.prototype": "catch then",
  RegExp: "",
  String: "fromCharCode",
  "String.prototype": `charAt charCodeAt concat endsWith includes indexOf lastIndexOf match padEnd
    padStart removeAccents repeat replace replaceAll slice split startsWith substr substring
    toLowerCase toUpperCase trim`,
};

/** What the language itself needs, on any built-in. */
export const ON_ALL = words("constructor length name prototype toString valueOf");

/** One of the engine's built-ins, with the members that Espruino gives it. */
export interface BuiltIn {
  /** Such as `Math` or `Array.prototype`. */
  path: string;
  owner: object;
  members: string[];
}

/** Those of the global scope in which this runs. */
export function builtIns(): BuiltIn[] {
  const globals = globalThis as unknown as Record<string, Record<string, object>>;
  return Object.entries(MEMBERS).map(([path, members]) => {
    const [name, part] = path.split(".");
    return { path, owner: part ? globals[name][part] : globals[name], members: words(members) };
  });
}

/** The members that the engine has and Espruino lacks. */
export function lackingIn({ owner, members }: BuiltIn): string[] {
  return Object.getOwnPropertyNames(owner).filter(
    (name) => !members.includes(name) && !ON_ALL.includes(name),
  );
}
