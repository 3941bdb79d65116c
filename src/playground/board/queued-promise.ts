// A board settles its promises before the next timer. A browser's wait until all of the simulator
// has returned, so the app gets these, whose jobs run when the engine says so.

type Handler = (value: unknown) => unknown;
type Executor = (resolve: Handler, reject: Handler) => void;

let jobs: (() => void)[] = [];

export function runPromiseJobs(): void {
  while (jobs.length > 0) {
    const due = jobs;
    jobs = [];
    for (const job of due) job();
  }
}

export class QueuedPromise {
  #outcome?: { fulfilled: boolean; value: unknown };
  #waiting: (() => void)[] = [];

  constructor(executor: Executor) {
    this.#follow(executor);
  }

  then(onValue?: Handler, onReason?: Handler): QueuedPromise {
    return new (this.constructor as typeof QueuedPromise)((resolve, reject) => {
      (this.#outcome ? jobs : this.#waiting).push(() => {
        const { fulfilled, value } = this.#outcome!;
        const handler = fulfilled ? onValue : onReason;
        try {
          if (typeof handler === "function") resolve(handler(value));
          else (fulfilled ? resolve : reject)(value);
        } catch (error) {
          reject(error);
        }
      });
    });
  }

  /** Only the first call of `resolve` or `reject` counts. */
  #follow(executor: Executor): void {
    let decided = false;
    const once = (decide: Handler) => (value: unknown) => {
      if (decided) return;
      decided = true;
      decide(value);
    };
    const resolve = once((value) => {
      const then = (value as Partial<QueuedPromise> | null)?.then;
      if (typeof then === "function") jobs.push(() => this.#follow(then.bind(value)));
      else this.#settle(true, value);
    });
    const reject = once((reason) => this.#settle(false, reason));
    try {
      executor(resolve, reject);
    } catch (error) {
      reject(error);
    }
  }

  #settle(fulfilled: boolean, value: unknown): void {
    this.#outcome = { fulfilled, value };
    for (const job of this.#waiting.splice(0)) jobs.push(job);
  }
}

// `resolve`, `all`, `catch` and the rest need nothing but the constructor and `then`.
Object.setPrototypeOf(QueuedPromise, Promise);
Object.setPrototypeOf(QueuedPromise.prototype, Promise.prototype);
