import { PortError } from "./libraries.js";
import { loadNoble, type Noble, type Peripheral } from "./noble.js";

/** macOS waits this long only while it asks the user for permission. */
const START_SECONDS = 20;

const OFF = "Bluetooth is off; switch it on";
const NOT_PERMITTED =
  "no permission to use Bluetooth; on macOS allow your terminal under Privacy & Security, " +
  "and on Linux join the group bluetooth";
const NO_ADAPTER = "this computer has no Bluetooth LE adapter";
const NO_BLUEZ = "Bluetooth is not running; install and start BlueZ (the service bluetooth)";

const BY_STATE: Record<string, string> = {
  poweredOff: OFF,
  unauthorized: NOT_PERMITTED,
  unsupported: NO_ADAPTER,
};

/** On Linux every failure to start is "unsupported", and only a message tells them apart. */
const BY_MESSAGE: [RegExp, string][] = [
  [/EACCES|EPERM|Access ?Denied|Rejected send|Not ?(Authorized|Permitted|allowed)/i, NOT_PERMITTED],
  [/No BlueZ adapter/, NO_ADAPTER],
  [/Not ?Ready/i, OFF],
  [/ENOENT|ECONNREFUSED|org\.bluez.* not (provided|found)|activate service/i, NO_BLUEZ],
];

const explained = (message: string): string =>
  BY_MESSAGE.find(([words]) => words.test(message))?.[1] ?? `Bluetooth failed: ${message}`;

/** The computer's Bluetooth adapter. */
export class Radio {
  /** Rejects when the adapter fails, which the library tells only by events. */
  private readonly failure: Promise<never>;
  private fail!: (cause: string) => void;

  static async start(noble = loadNoble()): Promise<Radio> {
    const radio = new Radio(noble);
    try {
      await radio.within(START_SECONDS, "the Bluetooth adapter did not start", radio.poweredOn());
      return radio;
    } catch (error) {
      radio.stop();
      throw error instanceof PortError ? error : new PortError(explained((error as Error).message));
    }
  }

  private constructor(private readonly noble: Noble) {
    this.failure = new Promise((_, reject) => (this.fail = (why) => reject(new PortError(why))));
    this.failure.catch(() => {});
    // Its own listener prints to the terminal.
    noble.removeAllListeners("warning");
    noble._bindings.on("warning", (message: string) => {
      const cause = /^(?:dbus init|startScanning) failed: (.*)/s.exec(message)?.[1];
      if (cause) this.fail(explained(cause));
    });
  }

  /** Waits for a step of the library's, many of which never end when they fail. */
  async within<Result>(seconds: number, late: string, step: Promise<Result>): Promise<Result> {
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new PortError(late)), 1000 * seconds);
    });
    try {
      return await Promise.race([this.failure, step, timeout]);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Tells of each advertisement until `end` settles. */
  async scan(onHeard: (device: Peripheral) => void, end: Promise<unknown>): Promise<void> {
    const { noble } = this;
    noble.on("discover", onHeard);
    try {
      // A name and the services may come in different packets, so repeats count.
      const started = noble.startScanningAsync([], true);
      await this.within(START_SECONDS, "the search for boards did not start", started);
      await Promise.race([this.failure, end]);
    } finally {
      noble.off("discover", onHeard);
    }
    await this.within(START_SECONDS, "the search did not stop", noble.stopScanningAsync());
  }

  /** Lets the process end. */
  stop(): void {
    try {
      this.noble.stop();
    } catch {
      // An adapter that never started has nothing to stop.
    }
  }

  private async poweredOn(): Promise<void> {
    const { noble } = this;
    const first = noble.state;
    noble._bindings._bus?.on("error", ({ message }: Error) => this.fail(explained(message)));
    await new Promise<void>((resolve) => {
      const onState = (state: string): void => {
        if (state === "poweredOn") resolve();
        else if (state in BY_STATE) this.fail(BY_STATE[state]);
      };
      noble.on("stateChange", onState);
      onState(first);
    });
  }
}
