import { host, stackHere, type Globals } from "../link/host.js";
import type { Bus } from "../link/protocol.js";

interface Port {
  name?: string;
  _options?: { bitrate?: number; scl?: unknown; sda?: unknown };
  warned?: boolean;
}

export function isBus(value: object): value is Port {
  return value instanceof (global.I2C as () => void) || /^I2C\d$/.test("" + (value as Port).name);
}

export function busId(port: Port): string {
  const options = port._options || {};
  const hasPins = options.scl !== undefined && options.sda !== undefined;
  return port.name || "software" + (hasPins ? " I2C " + options.scl + "/" + options.sda : "");
}

function busOf(port: Port): Bus {
  const name = port.name || "software";
  const bare = !port._options;
  if (bare && !port.warned) {
    port.warned = true;
    const what = port.name || "a software I2C";
    host("warn", [
      what + " was used before setup({scl, sda}); a board would send nothing",
      stackHere(),
    ]);
  }
  const bitrate = (port._options || {}).bitrate || 100000;
  return { name, id: busId(port), bitrate, software: !port.name, bare };
}

/** An address may come as `{address, stop}`. */
function addressOf(given: number | { address: number }): number {
  return (typeof given == "object" ? given.address : given) | 0;
}

const methods: Globals & ThisType<Port> = {
  setup(options: Port["_options"]) {
    this._options = options || {};
  },
  writeTo(address: number) {
    const bytes: number[] = [];
    E.toUint8Array([].slice.call(arguments, 1)).forEach((byte) => bytes.push(byte));
    host("i2cWrite", [busOf(this), addressOf(address), bytes]);
  },
  readFrom(address: number, count: number) {
    return new Uint8Array(host("i2cRead", [busOf(this), addressOf(address), count | 0]));
  },
};

export function installI2C(): void {
  function I2C(): void {}
  I2C.prototype = methods;
  global.I2C = I2C;
  ["I2C1", "I2C2", "I2C3"].forEach(function (name) {
    // Espruino's own buses cannot be replaced, but they take the methods of the new I2C.
    const port: Port = global[name] || Object.create(methods);
    port.name = name;
    global[name] = port;
  });
}
