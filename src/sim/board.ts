import { I2CBuses } from "./bus/i2c.js";
import { Pins } from "./bus/pins.js";
import { fromByteString, toByteString } from "./byte-strings.js";
import { Clock } from "./clock.js";
import { attachDisplay, type DisplayModel } from "./displays.js";
import type { Engine, EngineHost } from "./engines/engine.js";
import { EspruinoEngine } from "./engines/espruino.js";
import { NodeEngine } from "./engines/node.js";
import { InputError, NativeError } from "../host/errors.js";
import { PIN_NAMES } from "./guest/pin-names.js";
import { TICK, type HostCalls, type Reply, type Request } from "./guest/protocol.js";
import type { AiP16C22Model } from "./models/aip16c22.js";
import type { ST7066UModel } from "./models/st7066u.js";
import type { ST7548Model } from "./models/st7548.js";
import { findModule, moduleFolders, readSource, type Source } from "../cli/modules.js";
import { hardwareCalls } from "./natives.js";
import { Recorder, type LogEntry } from "./recorder.js";
import { Timers } from "./timers.js";
import { checkWiring, DEFAULT_WIRING, readWiringFile, type Wiring } from "./wiring.js";

export interface BoardOptions {
  /** A wiring, or the path of a wiring file. By default the three displays at their usual addresses. */
  wiring?: Wiring | string;
  /** `"espruino"` is the interpreter that the environment variable ESPRUINO names. */
  engine?: "node" | "espruino";
  /** Keeps a decoded trace of the buses. */
  trace?: boolean;
  /** Microseconds that one pin write takes, by default 0.5. */
  pinWriteTime?: number;
  /** Milliseconds of real time that one turn of the app may take, by default 5000. */
  timeout?: number;
  /** The source of modules by name, which `require` prefers to files. */
  modules?: Record<string, string>;
  /** More folders in which `require` looks. */
  moduleFolders?: string[];
  /** What `E.getTemperature` answers. By default it drifts around 21 °C. */
  temperature?: (seconds: number) => number;
  /** Hears each line that the app prints. */
  onConsole?: (line: string) => void;
}

const TICK_MICROSECONDS = TICK * 1e6;
const ENGINES = { node: NodeEngine, espruino: EspruinoEngine };

const driftingTemperature = (seconds: number): number =>
  21 + 2 * Math.sin(seconds / 14) + 0.6 * Math.sin(seconds / 3.1);

/** A board with a virtual clock, its buses, the displays on them, and an app. */
export class Board {
  readonly clock = new Clock();
  readonly i2c: I2CBuses;
  readonly pins: Pins;
  readonly displays: DisplayModel[];
  /** What the app has printed. */
  readonly console: string[] = [];
  /** The glass tables and modules that have been read. */
  readonly files = new Set<string>();

  private readonly recorder: Recorder;
  private readonly timers = new Timers(this.clock);
  private readonly calls: HostCalls;
  private readonly engine: Engine;
  private appFile?: string;

  constructor(private readonly options: BoardOptions = {}) {
    const {
      wiring = DEFAULT_WIRING,
      engine = "node",
      pinWriteTime = 0.5,
      timeout = 5000,
    } = options;
    if (!Object.hasOwn(ENGINES, engine)) throw new InputError("engine must be node or espruino");
    if (!(pinWriteTime > 0)) throw new InputError("pinWriteTime must be above 0");
    if (!(timeout >= 1 && timeout < 2 ** 31))
      throw new InputError("timeout must be 1 ms to 24 days");
    const { clock } = this;
    const recorder = (this.recorder = new Recorder(clock, options.trace ?? false));
    const i2c = (this.i2c = new I2CBuses(clock, recorder.reporterFor("I2C")));
    const pins = (this.pins = new Pins(clock, pinWriteTime));
    const hardware = { clock, i2c, pins, recorder };
    const wired = typeof wiring === "string" ? readWiringFile(wiring) : checkWiring(wiring);
    this.displays = wired.map((display) => attachDisplay(display, hardware));
    for (const display of wired)
      if ("glass" in display && display.glass) this.files.add(display.glass);
    this.calls = {
      ...hardwareCalls(hardware),
      startTimer: (id, milliseconds, repeats) => this.timers.start(id, milliseconds, repeats),
      stopTimer: (id) => this.timers.stop(id),
      print: (line) => this.print(fromByteString(line)),
      temperature: () => (options.temperature ?? driftingTemperature)(clock.now / 1e6),
      sync: () => {},
    };
    const host: EngineHost = {
      request: (request) => this.answer(request),
      findModule: (name) => this.findModule(name),
      timeout: Math.ceil(timeout),
    };
    this.engine = new ENGINES[engine](host);
  }

  /** What the chips and buses have objected to. */
  get violations(): LogEntry[] {
    return this.recorder.violations;
  }

  /** Empty without the option `trace`. */
  get trace(): LogEntry[] {
    return this.recorder.trace;
  }

  /** The displays that the app has sent anything to. */
  get activeDisplays(): DisplayModel[] {
    return this.displays.filter(({ name }) => this.recorder.active.has(name));
  }

  get pendingTimers(): number {
    return this.timers.count;
  }

  /** The first display with this controller. */
  get ST7548(): ST7548Model {
    return this.find("controller", "ST7548") as ST7548Model;
  }

  get AiP16C22(): AiP16C22Model {
    return this.find("controller", "AiP16C22") as AiP16C22Model;
  }

  get ST7066U(): ST7066UModel {
    return this.find("controller", "ST7066U") as ST7066UModel;
  }

  display<Model extends DisplayModel = DisplayModel>(name: string): Model {
    return this.find("name", name) as Model;
  }

  /** Runs code as an upload would. `file` is what errors call it. */
  run(code: string, file = "app.js"): this {
    this.engine.evaluate({ file, text: toByteString(code) }, false);
    return this;
  }

  /** Runs an app, which may require the modules that lie beside it. */
  runFile(path: string): this {
    this.appFile = path;
    return this.run(readSource(path).text, path);
  }

  /** Runs code and returns its value as JSON would carry it; typed arrays come as plain ones. */
  eval<Value = unknown>(code: string): Value {
    const json = this.engine.evaluate({ file: "", text: toByteString(code) }, true);
    const decode = (_: string, value: unknown): unknown =>
      typeof value === "string" ? fromByteString(value) : value;
    return (JSON.parse(json, decode) as { value: Value }).value;
  }

  /** Lets virtual time pass, and runs the timers that fall due. */
  advance(milliseconds: number): this {
    if (!(milliseconds >= 0 && milliseconds < Infinity))
      throw new InputError("advance needs a number of milliseconds, from 0 up");
    const end = this.clock.now + milliseconds * 1000;
    for (let id; (id = this.timers.next(end)) !== undefined;) this.signal(`onTimer(${id})`);
    this.clock.now = Math.max(this.clock.now, end);
    return this;
  }

  /** Cuts the power of a board that has run `save()`: the app is kept, and `onInit` runs. */
  powerCycle(): this {
    this.displays.forEach((display) => display.powerCycle());
    return this.signal("onInit()");
  }

  /** Drives an input from outside, as a button does. */
  setInput(pin: string, level: boolean): this {
    const name = pin === "BTN" ? "BTN1" : pin;
    if (!PIN_NAMES.includes(name)) throw new InputError(`${JSON.stringify(pin)} is not a pin`);
    const changes = this.pins.input(name) !== Boolean(level);
    this.pins.setInput(name, Boolean(level));
    return changes ? this.signal(`onEdge("${name}", ${Boolean(level)})`) : this;
  }

  /** Ends the interpreter. The displays can still be read. */
  close(): void {
    this.engine.close();
  }

  private signal(call: string): this {
    return this.run(`__sim.${call}`, "");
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
    const path = findModule(name, moduleFolders(this.appFile, this.options.moduleFolders));
    if (path) this.files.add(path);
    const source = Object.hasOwn(modules, name)
      ? { file: name, text: modules[name] }
      : path && readSource(path);
    return source ? { ...source, text: toByteString(source.text) } : undefined;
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
