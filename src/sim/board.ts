import type { Glass } from "../glass/glass.js";
import { fromByteString, toByteString } from "../host/byte-strings.js";
import { InputError, NativeError } from "../host/errors.js";
import { startsItself } from "../program/start-up.js";
import { driverCalls } from "./app/driver-calls.js";
import { Explanations } from "./app/explanations.js";
import { moduleStem } from "./app/module-stem.js";
import { isDriverModule } from "./app/modules.js";
import { Sources } from "./app/sources.js";
import { Warnings, type Warning } from "./app/warnings.js";
import { Clock } from "./bus/clock.js";
import { I2CBuses } from "./bus/i2c.js";
import { Pins } from "./bus/pins.js";
import { Recorder, type LogEntry } from "./bus/recorder.js";
import { chipOf, type DisplayModel, type ModelOf, type Models } from "./chips/index.js";
import type { Engine, EngineHost, Source } from "./engines/engine.js";
import { PIN_NAMES } from "./guest/natives/pin-names.js";
import {
  TICK,
  type HostCalls,
  type Reply,
  type Request,
  type Signals,
} from "./guest/link/protocol.js";
import { hardwareCalls } from "./natives.js";
import { Sensors, type Inputs, type SensorOptions } from "./sensors.js";
import { Timers } from "./timers.js";
import { checkWiring, DEFAULT_WIRING, type Wiring } from "./wiring/check.js";
import { Displays } from "./wiring/displays.js";
import { Follower } from "./wiring/follower.js";

/** What a board needs of the place where it runs: Node, or a browser's worker. */
export interface Platform {
  createEngine(host: EngineHost): Engine;
  /** Is asked for a module that the option `modules` lacks. */
  findModule(name: string): Source | undefined;
  /** Reads the table that a wiring names. */
  readGlass(path: string, encoding?: string): Glass;
}

export interface BoardOptions extends SensorOptions {
  /** Without one, the displays follow the app's connect calls. */
  wiring?: Wiring;
  /** Keeps a decoded trace of the buses. */
  trace?: boolean;
  /** Microseconds that one pin write takes, by default 0.5. */
  pinWriteTime?: number;
  /** Milliseconds of real time that one turn of the app may take, by default 5000. */
  timeout?: number;
  /** The source of modules by name, which `require` prefers to files. */
  modules?: Record<string, string>;
  /** Hears each line that the app prints. */
  onConsole?: (line: string) => void;
  /** Hears each new warning. */
  onWarning?: (warning: Warning) => void;
}

const TICK_MICROSECONDS = TICK * 1e6;

/** The board's own name for a pin, if it has that pin. */
export function pinNamed(pin: string): string | undefined {
  return PIN_NAMES.find((name) => name === (pin === "BTN" ? "BTN1" : pin));
}

function checkedPin(pin: string): string {
  const name = pinNamed(pin);
  if (!name) throw new InputError(`${JSON.stringify(pin)} is not a pin`);
  return name;
}

/** A board with a virtual clock, its buses, the displays on them, and an app. */
export class Board implements Models {
  readonly clock = new Clock();
  readonly i2c: I2CBuses;
  readonly pins: Pins;
  readonly displays: DisplayModel[];
  /** What the app has printed. */
  readonly console: string[] = [];

  private readonly recorder: Recorder;
  private readonly sensors: Sensors;
  private readonly timers = new Timers(this.clock);
  private readonly calls: HostCalls;
  private readonly engine: Engine;
  private readonly follower?: Follower;
  private readonly advice: Warnings;
  private readonly sources = new Sources();
  private readonly explanations = new Explanations(this.sources);
  /** The text of the last app. */
  private app = "";
  private booted = false;

  constructor(
    private readonly platform: Platform,
    private readonly options: BoardOptions = {},
  ) {
    const { wiring = DEFAULT_WIRING, pinWriteTime = 0.5, timeout = 5000 } = options;
    if (!(pinWriteTime > 0)) throw new InputError("pinWriteTime must be above 0");
    if (!(timeout >= 1 && timeout < 2 ** 31))
      throw new InputError("timeout must be 1 ms to 24 days");
    const { clock } = this;
    const recorder = (this.recorder = new Recorder(clock, options.trace ?? false));
    const i2c = (this.i2c = new I2CBuses(clock, recorder.reporterFor("I2C")));
    const pins = (this.pins = new Pins(clock, pinWriteTime));
    const hardware = { clock, i2c, pins, recorder };
    const displays = new Displays(hardware, (path, encoding) => platform.readGlass(path, encoding));
    for (const wired of checkWiring(wiring)) displays.add(wired);
    this.displays = displays.models;
    if (options.wiring === undefined) this.follower = new Follower(displays, hardware);
    this.advice = new Warnings((stack) => this.engine.placeOf(stack), options.onWarning);
    const sensors = (this.sensors = new Sensors(clock, options));
    const { explanations, sources, follower } = this;
    this.calls = {
      ...hardwareCalls(hardware, sensors),
      ...driverCalls({ warnings: this.advice, explanations, sources, follower }),
      warn: (message, stack) => this.advice.addAt(stack, message),
      startTimer: (id, milliseconds, repeats) => this.timers.start(id, milliseconds, repeats),
      stopTimer: (id) => this.timers.stop(id),
      print: (line) => this.print(fromByteString(line)),
      temperature: () => sensors.temperature(),
      watching: (pin) => sensors.addButton(pin),
      sync: () => {},
    };
    const host: EngineHost = {
      request: (request) => this.answer(request),
      findModule: (name) => this.findModule(name),
      timeout: Math.ceil(timeout),
    };
    this.engine = platform.createEngine(host);
  }

  /** What the chips and buses have objected to. */
  get violations(): LogEntry[] {
    return this.recorder.violations;
  }

  /** What runs here, but not as meant or not on a board. */
  get warnings(): Warning[] {
    return this.advice.list;
  }

  /** Without a wiring, a few words on each display that the app has connected. */
  get assumptions(): string[] {
    return this.follower?.assumptions ?? [];
  }

  /** Whether the app has an `onInit` or a listener for `init` that nothing has started or will start. */
  get awaitsBoot(): boolean {
    return !this.booted && this.eval<boolean>("__sim.hasStartUp()") && !startsItself(this.app);
  }

  /** Whether the app has used no display, or has left those that it uses blank with no timer to come. */
  get showsNothing(): boolean {
    const displays = this.activeDisplays;
    const blank = displays.every((display) => chipOf(display).isBlank(display));
    return displays.length === 0 || (blank && this.pendingTimers === 0);
  }

  /** Empty without the option `trace`. */
  get trace(): LogEntry[] {
    return this.recorder.trace;
  }

  /** The displays that the app has sent anything to. Being found by a scan of the bus does not count. */
  get activeDisplays(): DisplayModel[] {
    return this.displays.filter(({ name }) => this.recorder.active.has(name));
  }

  /** The buttons, analog pins and sensors that the app has used so far. */
  get inputs(): Inputs {
    return this.sensors.used;
  }

  get pendingTimers(): number {
    return this.timers.count;
  }

  /** The first display with this controller. */
  get ST7548(): ModelOf<"ST7548"> {
    return this.find("controller", "ST7548") as ModelOf<"ST7548">;
  }

  get AiP16C22(): ModelOf<"AiP16C22"> {
    return this.find("controller", "AiP16C22") as ModelOf<"AiP16C22">;
  }

  get ST7066U(): ModelOf<"ST7066U"> {
    return this.find("controller", "ST7066U") as ModelOf<"ST7066U">;
  }

  get AiP31068(): ModelOf<"AiP31068"> {
    return this.find("controller", "AiP31068") as ModelOf<"AiP31068">;
  }

  display<Model extends DisplayModel = DisplayModel>(name: string): Model {
    return this.find("name", name) as Model;
  }

  /** Runs code as an upload would. `file` is what errors call it. */
  run(code: string, file = "app.js"): this {
    return this.runSource({ file, text: code });
  }

  /** Runs code and returns its value as JSON would carry it; typed arrays come as plain ones. */
  eval<Value = unknown>(code: string): Value {
    const json = this.evaluate({ file: "", text: code }, true);
    const decode = (_: string, value: unknown): unknown =>
      typeof value === "string" ? fromByteString(value) : value;
    return (JSON.parse(json, decode) as { value: Value }).value;
  }

  /** Lets virtual time pass, and runs the timers that fall due. */
  advance(milliseconds: number): this {
    if (!(milliseconds >= 0 && milliseconds < Infinity))
      throw new InputError("advance needs a number of milliseconds, from 0 up");
    return this.advanceTo(this.clock.now + milliseconds * 1000);
  }

  /** As `advance`, up to a reading of the clock in microseconds. */
  advanceTo(end: number): this {
    if (!Number.isFinite(end)) throw new InputError("advanceTo needs a number of microseconds");
    this.engine.repeat(() => {
      const id = this.timers.next(end);
      if (id !== undefined) this.signal("onTimer", id);
      return id !== undefined;
    });
    this.clock.now = Math.max(this.clock.now, end);
    return this;
  }

  /** Cuts the power of a board that has run `save()`: the app is kept, and `onInit` runs. */
  powerCycle(): this {
    this.displays.forEach((display) => display.powerCycle());
    return this.boot();
  }

  /** Runs the listeners for `init` and then `onInit`, as a power-up does. */
  boot(): this {
    this.booted = true;
    this.signal("emitInit");
    this.signal("onInit");
    return this;
  }

  /** Drives an input high or low from outside. */
  setInput(pin: string, level: boolean): this {
    return this.drive(checkedPin(pin), Boolean(level));
  }

  /** Presses or releases a button on a pin. One with a pull-up goes low while pressed, any other high. */
  setPressed(pin: string, pressed: boolean): this {
    const name = checkedPin(pin);
    return this.drive(name, pressed ? !this.pins.restingLevel(name) : undefined);
  }

  /** Ends the interpreter. The displays can still be read. */
  close(): void {
    this.engine.close();
  }

  protected runSource(source: Source): this {
    this.app = source.text;
    this.read(source);
    this.evaluate(source, false);
    return this;
  }

  /** Looks through a text that the user wrote. */
  private read(source: Source): void {
    this.sources.add(source);
    this.advice.checkSyntax(source);
  }

  private evaluate(source: Source, wantsValue: boolean): string {
    const bytes = { ...source, text: toByteString(source.text) };
    return this.explanations.around(() => this.engine.evaluate(bytes, wantsValue));
  }

  private signal<Name extends keyof Signals>(name: Name, ...args: Parameters<Signals[Name]>): void {
    this.explanations.around(() => this.engine.signal(name, ...args));
  }

  private drive(pin: string, level?: boolean): this {
    const before = this.pins.input(pin);
    this.pins.setInput(pin, level);
    if (this.pins.input(pin) !== before) this.signal("onEdge", pin, !before);
    return this;
  }

  private find(key: "name" | "controller", wanted: string): DisplayModel {
    const found = this.displays.find((display) => display[key] === wanted);
    if (!found) throw new InputError(`the wiring has no display with the ${key} ${wanted}`);
    return found;
  }

  private print(line: string): void {
    this.console.push(line);
    this.options.onConsole?.(line);
  }

  private findModule(name: string): Source | undefined {
    const { modules = {} } = this.options;
    const key = [name, moduleStem(name)].find((each) => Object.hasOwn(modules, each));
    const source =
      key === undefined
        ? this.platform.findModule(name)
        : { file: key, text: modules[key], ours: isDriverModule(key) };
    if (!source) return undefined;
    const ours = source.ours || (isDriverModule(name) && source.file.endsWith(".min.js"));
    if (!ours) this.read(source);
    return { ...source, ours, text: toByteString(source.text) };
  }

  private answer([waited, call, args]: Request): Reply {
    if (waited > 0) this.clock.now = (this.tick + waited) * TICK_MICROSECONDS;
    try {
      const value = (this.calls[call] as (...args: unknown[]) => unknown)(...args);
      return [this.tick, null, value];
    } catch (error) {
      if (error instanceof NativeError) return [this.tick, error.message];
      throw error;
    }
  }

  private get tick(): number {
    return Math.floor(this.clock.now / TICK_MICROSECONDS);
  }
}
