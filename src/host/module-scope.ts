/**
 * In Espruino `module` is the module's own scope, so `exports = …` works like `module.exports = …`.
 * This joins the two on the first line of the code, and so moves no other.
 */
export const withSharedExports = (code: string): string =>
  /(^|[^.\w])exports\s*=[^=]/.test(code)
    ? `Object.defineProperty(module, "exports", { get: () => exports, set: (to) => (exports = to) });${code}`
    : code;
