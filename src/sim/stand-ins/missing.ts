export function noStandIn(name: string): never {
  throw new Error(
    `${name} has no stand-in in the simulator; define it in your test, or use the espruino engine`,
  );
}

/** Makes each of these names fail when it is used, unless the app defines it first. */
export function declareMissing(owner: object, prefix: string, names: string): void {
  for (const name of names.trim().split(/\s+/))
    Object.defineProperty(owner, name, {
      configurable: true,
      get: () => noStandIn(prefix + name),
      set(this: object, value: unknown) {
        const own = { value, writable: true, enumerable: true, configurable: true };
        Object.defineProperty(this, name, own);
      },
    });
}
