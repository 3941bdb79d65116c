import { promiseHooks } from "node:v8";

/**
 * Finds the rejections of `async` functions that nothing handles. Their promises are the engine's own,
 * so no stand-in sees them, and Node would report them later and to the process.
 */
export class AsyncRejections {
  private readonly parents = new WeakMap<object, Promise<unknown> | undefined>();
  /** The promises that have settled, and that nothing has reacted to since. */
  private readonly loose = new Set<Promise<unknown>>();
  private reasons: unknown[] = [];
  private stopHooks?: () => void;

  /** `inRealm` makes a function of the app's realm, whose promise jobs wait in the app's queue. */
  constructor(private readonly inRealm: (listener: (reason: unknown) => void) => () => void) {}

  start(): void {
    this.stopHooks ??= promiseHooks.createHook({
      init: (promise, parent) => void this.parents.set(promise, parent),
      settled: (promise) => void (this.parents.has(promise) && this.loose.add(promise)),
      before: (promise) => void this.loose.delete(this.parents.get(promise)!),
    }) as () => void;
  }

  stop(): void {
    this.stopHooks?.();
    this.stopHooks = undefined;
  }

  /** Throws the first rejection since `start`. `settle` runs the app's promise jobs. */
  check(settle: () => void): void {
    this.stop();
    const record = this.inRealm((reason) => this.reasons.push(reason));
    for (const promise of this.loose) void promise.then(undefined, record);
    this.loose.clear();
    settle();
    const reasons = this.reasons.splice(0);
    if (reasons.length > 0) throw reasons[0];
  }
}
