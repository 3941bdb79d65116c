/** Stands for a value that only the running app knows. */
export const UNKNOWN = Symbol("unknown");

/** The options in one call that connects, each with its value or `UNKNOWN`. */
export type Connection = Map<string, unknown>;

/** What an app may do with one driver. */
export class Usage {
  anyMethod = false;
  anyConnection = false;
  /** The methods and the module's functions that it names. */
  readonly names = new Set<string>();
  /** The values that it gives each option. */
  readonly options = new Map<string, Set<unknown>>();
  anyOption = false;
  readonly connections: Connection[] = [];

  static everything(): Usage {
    const usage = new Usage();
    usage.keepEverything();
    return usage;
  }

  keepEverything(): void {
    this.anyMethod = this.anyConnection = this.anyOption = true;
  }

  /** The same for an add-on, which keeps all its functions, so that their names are its own. */
  forAddOn(): Usage {
    return Object.assign(new Usage(), this, { anyConnection: true });
  }

  give(option: string, value: unknown): void {
    this.options.set(option, (this.options.get(option) ?? new Set()).add(value));
  }

  mayOmit(option: string): boolean {
    return (
      this.connections.some((given) => !given.has(option)) ||
      this.mayGive(option, (value) => value === undefined)
    );
  }

  /** Whether the app may give the option a value that passes this test. */
  mayGive(option: string, test: (value: unknown) => boolean): boolean {
    const values = [...(this.options.get(option) ?? [])];
    return this.anyOption || values.some((value) => value === UNKNOWN || test(value));
  }
}
