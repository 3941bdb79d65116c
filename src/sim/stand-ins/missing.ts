export function noStandIn(name: string): never {
  throw new Error(
    `${name} has no stand-in in the simulator; define it in your test, or use the espruino engine`,
  );
}

/** Does what an assignment would do, were there no setter in its way. */
export function setOwn(owner: object, name: string, value: unknown): void {
  Object.defineProperty(owner, name, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** Makes each of these names fail when it is used, unless the app defines it first. */
export function declareMissing(owner: object, prefix: string, names: string): void {
  for (const name of names.trim().split(/\s+/))
    Object.defineProperty(owner, name, {
      configurable: true,
      get: () => noStandIn(prefix + name),
      set(this: object, value: unknown) {
        setOwn(this, name, value);
      },
    });
}
