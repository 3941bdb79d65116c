const rejected = new Map<object, unknown>();
const handled = new WeakSet<object>();
let watching = false;

/** Node would report an unhandled rejection later, and to the process instead of the board. */
export class WatchedPromise<T> extends Promise<T> {
  constructor(executor: ConstructorParameters<typeof Promise<T>>[0]) {
    super(executor);
    // Watching makes a promise too, which needs no watch.
    if (watching) return;
    watching = true;
    void super.then(undefined, (reason) => rejected.set(this, reason));
    watching = false;
  }

  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onReason?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    handled.add(this);
    return super.then(onValue, onReason);
  }
}

/** Returns a rejection since the last call that nothing has handled. */
export function takeRejection(): { reason: unknown } | undefined {
  const found = [...rejected].find(([promise]) => !handled.has(promise));
  rejected.clear();
  return found && { reason: found[1] };
}
