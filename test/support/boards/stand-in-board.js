// As much of a board as an upload meets, for tests with Node alone: its console, its start-up, its
// Storage and its timers. It has no pins and no buses, and never runs out of memory.
// test/upload/stand-in.test.js holds it to the real interpreter.

import { createContext, runInContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { StandInStorage } from "./stand-in-storage.js";
import { REAL_TIME } from "./virtual-clock.js";

/** Each look at the clock takes this many milliseconds, so that a loop which waits comes to its end. */
const GET_TIME_COST = 10;
const BOOT_FILES = [".boot0", ".boot1", ".boot2", ".boot3"];
const PUCK = { name: "PUCKJS", version: "2v29", blocks: 2630, blockSize: 13 };
const BLOCKS_IN_USE = 50;

/** A gzip file ends with the CRC-32 of its content, and then its length. */
function checksum(bytes) {
  const file = gzipSync(Buffer.from(bytes, "latin1"), { level: 0 });
  return file.readUInt32LE(file.length - 8);
}

export class StandInBoard {
  onOutput = () => {};
  onIdle = () => {};
  /** The lines that apps have printed since the last start. */
  printed = [];

  #facts;
  #line = "";
  #escape = "";
  #echoes = true;
  #timers = new Set();
  /** The restart that the code has asked for. */
  #todo;
  /** The milliseconds that the running code has taken so far. */
  #spent = 0;
  /** What is left to do of the time for which it is busy: each has `cancel`. */
  #pending = [];

  /**
   * Options: `clock`; `files`, bytes by name, and `storageBytes`; `name`, `version`, `blocks` and
   * `blockSize`, which are a Puck.js's by default; `globals`, more names for the app.
   * A `.varimg` here is code, which runs first.
   */
  constructor({ clock = REAL_TIME, files, storageBytes, ...facts } = {}) {
    this.clock = clock;
    this.#facts = { ...PUCK, ...facts };
    this.storage = new StandInStorage(files, storageBytes);
    this.powerUp();
  }

  get isBusy() {
    return this.#pending.length > 0;
  }

  powerUp() {
    this.storage.stepsLeft = Infinity;
    this.#stop();
    this.#work(() => this.#start("load"));
  }

  /** Looks at the app's state, and takes no time. */
  eval(code) {
    return runInContext(code, this.context);
  }

  /** The code has long run here, but the time that it takes ends. */
  interrupt() {
    if (!this.isBusy) return;
    this.#stop();
    this.#work(() => this.#say("Execution Interrupted"));
  }

  read(bytes) {
    for (const byte of bytes) {
      if (this.#escape || byte === "\x1b") this.#takeEscape(byte);
      else if (byte === "\x10") this.#echoes &&= this.#line !== "";
      else if (byte === "\n" || byte === "\r") this.#enter();
      else if (byte === "\x03") this.#line = "";
      else if (byte >= " ") this.#append(byte);
    }
  }

  #append(byte) {
    this.#line += byte;
    if (this.#echoes) this.#send(byte);
  }

  #takeEscape(byte) {
    const sequence = (byte === "\x1b" ? "" : this.#escape) + byte;
    this.#escape = /^.(\[\d*)?$/.test(sequence) ? sequence : "";
    if (sequence === "\x1b[2H") this.#line = "";
    if (sequence === "\x1b\n") this.#line += "\n";
  }

  #enter() {
    const [line, echoes] = [this.#line, this.#echoes];
    [this.#line, this.#echoes] = ["", true];
    this.#work(() => {
      if (echoes) this.#send("\r\n");
      this.#run(() => {
        const value = this.eval(line);
        if (echoes && line) this.#send(`=${JSON.stringify(value)}\r\n`);
      });
      if (echoes) this.#send(">");
    });
  }

  #run(code) {
    try {
      code();
    } catch (error) {
      this.#say(`Uncaught ${String(error).replace(/([\w$]+)( is not defined)/, '"$1"$2')}`);
    }
  }

  /** Runs the code at once, and is then busy for the time that it has taken. */
  #work(code) {
    if (!this.storage.hasPower) return;
    this.#spent = 0;
    code();
    while (this.#todo && this.storage.hasPower) this.#start(this.#todo);
    if (this.#spent > 0) this.#later(() => this.onIdle());
    this.#spent = 0;
  }

  #later(action) {
    const step = { action };
    this.#pending.push(step);
    step.cancel = this.clock.after(this.#spent, () => this.#pending.shift().action());
  }

  #stop() {
    for (const { cancel } of this.#pending.splice(0)) cancel();
  }

  #send(bytes) {
    if (!this.storage.hasPower) return;
    if (this.#spent > 0) this.#later(() => this.onOutput(bytes));
    else this.onOutput(bytes);
  }

  #say(line) {
    this.printed.push(line);
    this.#send(`${line}\r\n`);
  }

  #start(kind) {
    const { files } = this.storage;
    [this.#todo, this.#line, this.#escape, this.#echoes] = [undefined, "", "", true];
    this.printed = [];
    this.#timers.clear();
    this.context = createContext(this.#natives());
    this.eval("var global = this;");
    const run = (name) => files.has(name) && this.#run(() => this.eval(files.get(name)));
    if (kind === "load") run(".varimg");
    BOOT_FILES.forEach(run);
    run(files.has(".bootrst") || kind === "reset" ? ".bootrst" : ".bootcde");
    this.#run(() => this.eval("global.onInit && onInit()"));
  }

  #addTimer(callback, milliseconds, repeats) {
    const timer = {};
    const fire = () => {
      if (!this.#timers.has(timer)) return;
      if (this.isBusy) return this.clock.after(GET_TIME_COST, fire);
      if (repeats) this.clock.after(milliseconds, fire);
      this.#work(() => this.#run(callback));
    };
    this.#timers.add(timer);
    this.clock.after(this.#spent + milliseconds, fire);
    return timer;
  }

  #natives() {
    const { name, version, blocks, blockSize, globals } = this.#facts;
    const modules = new Map([["Storage", this.storage.module]]);
    const load = (id, body) => {
      const module = { exports: {} };
      this.eval(`(function (exports, module) {${body}\n})`)(module.exports, module);
      modules.set(id, module.exports);
    };
    const print = (...values) => this.#say(values.join(" "));
    const clear = (timer) => (timer ? this.#timers.delete(timer) : this.#timers.clear());
    return {
      print,
      console: { log: print },
      Serial1: { println: (text) => this.#send(`${text}\r\n`) },
      // A board's `eval` keeps what `let` declares. Without this name there is no such `eval` here.
      eval: (code) => this.eval(code),
      atob,
      E: {
        CRC32: checksum,
        getConsole: () => "Serial1",
        setTimeZone() {},
      },
      process: {
        version,
        env: { BOARD: name },
        memory: () => ({ total: blocks, free: blocks - BLOCKS_IN_USE, blocksize: blockSize }),
      },
      Modules: { addCached: (id, code) => load(id, /\{([^]*)\}$/.exec(code)[1]) },
      require: (id) => {
        const stored = this.storage.files.get(id);
        if (!modules.has(id) && stored) load(id, stored);
        if (!modules.has(id)) throw Error(`Module "${id}" not found`);
        return modules.get(id);
      },
      reset: () => void (this.#todo = "reset"),
      load: () => void (this.#todo = "load"),
      getTime: () => (this.clock.now() + (this.#spent += GET_TIME_COST)) / 1000,
      setTime() {},
      setTimeout: (callback, milliseconds = 0) => this.#addTimer(callback, milliseconds, false),
      setInterval: (callback, milliseconds) => this.#addTimer(callback, milliseconds, true),
      clearTimeout: clear,
      clearInterval: clear,
      clearWatch() {},
      ...globals,
    };
  }
}
